import type { Queue } from "../queue/queue";
import type { TimerData } from "./timer-data";

/**
 * Hears of a timer just after it has entered the queue or moved in it, and with `isQueued` false after it has left.
 * An observer wakes the scheduler at each timer's own deadline, so a pass may end early and count on another.
 */
export type QueueObserver = (timer: TimerData, isQueued: boolean) => void;

/** All that a driver may see of a scheduler's timers. Drivers use it to follow a test's fake timers. */
export interface Observable {
  /** The driver sets this for as long as it wants to hear of changes. */
  _observer: QueueObserver | undefined;
  readonly _queue: Pick<Queue<TimerData>, "_visit">;
  readonly _isInPass: boolean;
}
