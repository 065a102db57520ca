export type { FixedStepOptions } from "./fixed-step";
export type { IntervalOptions } from "./interval";
export type { PausedOptions } from "./pausable-time";
export { Countdown, FixedStep, Interval, Stopwatch } from "./printed";
