import type { Queue } from "../queue/queue";
import type { TimerData } from "./timer-data";

/**
 * Hears of a timer just after it has entered the queue or moved in it, and with `isQueued` false after it has left.
 * Whoever sets one must also wake the scheduler once for each queued timer, since a pass may then end early.
 */
export type QueueObserver = (timer: TimerData, isQueued: boolean) => void;

/** All that a driver may see of a scheduler's timers. Drivers use it to follow a test's fake timers. */
export interface Observable {
  /** The driver sets this for as long as it wants to hear of changes. */
  _observer: QueueObserver | undefined;
  readonly _queue: Pick<Queue<TimerData>, "_visit">;
  readonly _isInPass: boolean;
}
