// The core's checks, so that both schedulers refuse the same things in the same words. They are in tickwork-base.
export {
  checkClock,
  checkCount,
  checkDelay,
  checkFinite,
  checkFunction,
  checkNumber,
  checkOptions,
  checkPeriod,
  refuse,
} from "../../../core/src/check";
export { checkTimerOptions } from "../../../core/src/scheduler/timer-options";
export { toMicros, waitMicros } from "../../../core/src/time/micros";
export { checkPolicy } from "../../../core/src/time/series";
