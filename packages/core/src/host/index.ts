// For those who build on the core: adapters, and libraries that want its argument checks.
export {
  checkClock,
  checkCount,
  checkFinite,
  checkFunction,
  checkNumber,
  checkOptions,
  refuse,
} from "../check";
export { type AlarmEntry, AlarmHeap } from "./alarm-heap";
export { withBoundMethods } from "./bound-methods";
export { checkFlags } from "./check-flags";
export { followFakeTimers } from "./fake-timers";
export { isFake, unfaked } from "./fakes";
export { withLargeQueue } from "./large-queue";
export { createPreciseDriver, type LeadLimits } from "./precise-driver";
export { createSuspendClock } from "./suspend-clock";
export { createTimeoutDriver, type TimeoutHost } from "./timeout-driver";
export { withTimerMirror } from "./timer-mirror";
