/** The bits of a timer's `_flags`. The common ones are low, since a small integer takes no JsVar of its own. */
export const enum Flag {
  // The state. With none of these, the timer is done.
  Running = 1,
  Paused = 2,
  Cancelled = 4,
  Live = Running | Paused,

  /** It fell due while Busy, and waits out of the queue. */
  Postponed = 8,
  State = Live | Cancelled | Postponed,
  /** A live timer with one of these is parked. Any other is in the queue. */
  Parked = Paused | Postponed,

  /** Its callback, or the promise that it returned, has not finished. */
  Busy = 16,
  /** It has no runs left. */
  Spent = 32,

  /** It has `_start` and `_index`. A plain one-shot does without. */
  Anchored = 64,
  Repeats = 128,
  /** It has something that each start or end must see to: a count, a signal, a promise or a task's carry. */
  Extras = 256,
  /** Its latest run dropped periods. */
  Missed = 512,

  Task = 1024,
  /** A task that has yet to say whether and when it runs next. */
  Undecided = 2048,
  /** Its callback has called `setPeriod`, which takes the place of the wait that it returns. */
  Retimed = 4096,

  /** A series with none of the rest. */
  PlainSeries = Running | Anchored | Repeats,
  /** The same with a count, or else a signal. */
  CountedSeries = PlainSeries | Extras,
  /** With one of these, the end of a run changes something. */
  Unsettled = Spent | Postponed | Undecided,
}
