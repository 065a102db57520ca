export type { AbortSignalLike } from "./abort-signal";
export {
  type EveryOptions,
  Scheduler,
  type SchedulerOptions,
  type TaskCallback,
  type TaskOptions,
  type TimerCallback,
  type TimerOptions,
} from "./scheduler";
export { Timer, type TimerState } from "./timer";
