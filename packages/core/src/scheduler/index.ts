export type { AbortSignalLike } from "./abort-signal";
export type { EveryOptions, SchedulerOptions, TaskOptions } from "./options";
export { Scheduler, type TaskCallback } from "./scheduler";
export { Timer, type TimerCallback, type TimerState } from "./timer";
export type { TimerOptions } from "./timer-options";
