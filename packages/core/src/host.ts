/**
 * The parts from which a driver for a new platform is built. Programs that only use timers need none of them.
 * @module
 */

// The argument checks, AlarmHeap and withLookahead are only for Tickwork's own packages, so the reference leaves them out.
export {
  checkClock,
  checkCount,
  checkFinite,
  checkFunction,
  checkNumber,
  checkOptions,
  refuse,
} from "./check";
export { checkFlags } from "./check-flags";
export { type AlarmEntry, AlarmHeap } from "./drivers/alarm-heap";
export { withLookahead } from "./drivers/lookahead-driver";
export { createPreciseDriver, type LeadLimits } from "./drivers/precise-driver";
export { createSuspendClock } from "./drivers/suspend-clock";
export { createTimeoutDriver, type TimeoutHost } from "./drivers/timeout-driver";
export { withLargeQueue } from "./drivers/with-large-queue";
export { followFakeTimers, isFake, unfaked, withTimerMirror } from "./fakes/index";
export { withBoundMethods } from "./scheduler/bound-methods";
export { checkTimerOptions } from "./scheduler/timer-options";
