export { Countdown } from "./countdown";
export { FixedStep, type FixedStepOptions } from "./fixed-step";
export { Interval } from "./interval";
export { Stopwatch } from "./stopwatch";
