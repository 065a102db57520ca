// biome-ignore-all assist/source/organizeImports: this order compresses best

export { Cycle, type CycleOptions } from "./signals/cycle";
export { Pulse, type PulseOptions } from "./signals/pulse";
export { Edge } from "./signals/edge";
export { OffDelay, OnDelay, type OnDelayOptions, OnOffDelay } from "./signals/delay";
export { Countdown } from "./polled/countdown";
export { Stopwatch } from "./polled/stopwatch";
export { Interval } from "./polled/interval";
export { FixedStep, type FixedStepOptions } from "./polled/fixed-step";
export type { Alarm, Clock, Driver, NamedDriver } from "./time/clock";
export { CounterClock, type CounterClockOptions } from "./time/counter-clock";
export { VirtualClock, type VirtualClockOptions } from "./time/virtual-clock";
export { ScaledClock } from "./time/scaled-clock";
export type { MissedPolicy, SeriesOptions } from "./time/series";
export type { AbortSignalLike } from "./scheduler/abort-signal";
export {
  type EveryOptions,
  Scheduler,
  type SchedulerOptions,
  type TaskCallback,
  type TaskOptions,
  type TimerCallback,
  type TimerOptions,
} from "./scheduler/scheduler";
export { Timer, type TimerState } from "./scheduler/timer";
export { withTimeout } from "./async/with-timeout";
export { type Tick, ticks } from "./async/ticks";
export { type DebounceOptions, debounce, type RateLimited, throttle } from "./async/rate-limit";
export { formatClock, formatDuration } from "./time/format-duration";
export { parseDuration } from "./time/parse-duration";
export { days, hours, microseconds, minutes, seconds } from "./time/units";
