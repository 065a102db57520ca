/** The bits of a timer's `_flags`. One number keeps a timer small. Its queue may use the higher bits. */
export const enum Flag {
  // The state. With none of these set, the timer is done.
  Running = 1,
  Paused = 2,
  Cancelled = 4,
  Live = Running | Paused,
  State = Live | Cancelled,

  /** Its callback, or the promise that it returned, has not finished. */
  Busy = 8,
  /** It is due but must wait: for the pass that scheduled it to end, or for its callback to finish. */
  Postponed = 16,
  /** A live timer with one of these is parked; any other is in the queue. */
  Parked = Paused | Postponed,

  /** It has no runs left. */
  Spent = 32,
  /** A task that has yet to say when it runs next. */
  Unplanned = 64,
  Unref = 128,

  /** It has the fields of a Series. A plain one-shot does without them. */
  Series = 256,
  Repeats = 512,
  // These two are a Policy, multiplied by the first.
  Burst = 1024,
  Delay = 2048,
  Task = 4096,
}
