// All that the core knows about a test's fake timers is in this folder. A scheduler sees only a driver, whose alarm may
// say that time is simulated, and which may observe the queue through scheduler/observer.ts.
export { followFakeTimers } from "./follow";
export { withTimerMirror } from "./mirror";
export { isFake, keepOriginal, unfaked } from "./originals";
