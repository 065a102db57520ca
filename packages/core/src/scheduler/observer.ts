import type { Queue } from "../queue/queue";
import type { TimerData } from "./timer-data";

/**
 * Hears of a timer just after it has entered the queue or moved in it, and with `isQueued` false after it has left.
 * Whoever sets one must also wake the scheduler once for each queued timer, since a pass may then end early.
 */
export type QueueObserver = (timer: TimerData, isQueued: boolean) => void;

/** All that a driver may see of a scheduler's timers. Drivers use it to follow fake timers, and to look ahead. */
export interface Observable {
  /** The driver sets this if its clock is that many microseconds ahead. A deadline can be met until it is that late. */
  _lookahead: number;
  /** The driver sets this for as long as it wants to hear of changes. */
  _observer: QueueObserver | undefined;
  readonly _queue: Pick<Queue<TimerData>, "_visit">;
  readonly _isInPass: boolean;
}
