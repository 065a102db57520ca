/**
 * A timer is in one state, and only the Agenda changes it.
 *
 *                     set, restart                  due, but it must wait
 *     Done, Cancelled ────────────▶ Queued ◀──────────────────────────────▶ Postponed
 *            ▲                      ▲    │                                      │
 *            │      resume, restart │    ▼ pause                          pause │
 *            │                      Paused ◀────────────────────────────────────┘
 *            └── any of those three, by its last run or by a cancel
 *
 * - A timer is live in those three. It is then in the one queue that its state names, and listens to its signal.
 *   Nothing refers to a timer that has ended.
 * - Queued and Postponed are what users see as "running". They count in `size`, and hold the process unless Unref.
 * - The alarm is set for no later than any Queued timer may run, except during a pass, which sets it as it ends.
 * - A Paused timer lives at time zero: its deadline is the time that it has left.
 */
export const enum State {
  Done,
  Cancelled,
  Paused,
  /** It waits for the pass that scheduled it to end, or for its last run to finish. */
  Postponed,
  /** It waits for its deadline. A timer stays Queued during its callback. */
  Queued,
}

/** What else is true of a timer, in any state. These share a number with the state, which keeps a timer small. */
export const enum Flag {
  StateBits = 7,
  /** Its callback, or the promise that it returned, has not finished. */
  Busy = 8,
  /** It has no runs left, and is Done as soon as its callback has returned. */
  Spent = 16,
  Unref = 32,
  /** A task whose present run has yet to say whether there is another. */
  Undecided = 64,
  /** A task whose next deadline `setPeriod` has set during that run. */
  Retimed = 128,
  /** These are cleared when a timer starts over. */
  OfLastPlan = Spent | Undecided | Retimed,
  /** Its callback is also called when it is cancelled. */
  HearsCancel = 256,
  /** It is the limit of a `withTimeout`, which lets work that was due before it finish first. */
  Limit = 512,
  /** It is the timer of a `sleep`, which sleep.ts settles in place of a run. */
  Sleep = 1024,
}

export interface HasStatus {
  /** A State and any Flags. */
  _status: number;
}

export function stateOf(timer: HasStatus): State {
  return timer._status & Flag.StateBits;
}

export function isLive(timer: HasStatus): boolean {
  return stateOf(timer) >= State.Paused;
}

export function isRunning(timer: HasStatus): boolean {
  return stateOf(timer) >= State.Postponed;
}

export function has(timer: HasStatus, flag: Flag): boolean {
  return (timer._status & flag) !== 0;
}
