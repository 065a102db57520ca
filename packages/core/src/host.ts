// For those who build on the core: adapters, and libraries that want its argument checks.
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
export { createPreciseDriver, type LeadLimits } from "./drivers/precise-driver";
export { createSuspendClock } from "./drivers/suspend-clock";
export { createTimeoutDriver, type TimeoutHost } from "./drivers/timeout-driver";
export { withLargeQueue } from "./drivers/with-large-queue";
export { followFakeTimers } from "./fakes/follow";
export { withTimerMirror } from "./fakes/mirror";
export { isFake, unfaked } from "./fakes/tools";
export { withBoundMethods } from "./scheduler/bound-methods";
