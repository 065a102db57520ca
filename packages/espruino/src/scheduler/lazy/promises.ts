import { place } from "../agenda";
import type { TimerData } from "../data";
import { finish } from "../finish";
import { Flag } from "../flag";
import { isOwnCancellation, report, throwErrors } from "./errors";

/** Keeps a timer busy until the promise from its callback settles, and tells whether it was one. */
export function finishLater(timer: TimerData, result: unknown): boolean {
  const promise = result as PromiseLike<unknown>;
  if (typeof promise.then !== "function") return false;
  const owner = timer._owner;
  const settle = (value?: unknown): void => {
    delete timer._isAwaiting;
    delete timer._served;
    // The run has ended even if the call of `finish` is cut short, unless it is a task's, whose result is then lost.
    if (!(timer._flags & Flag.Undecided)) timer._flags &= ~Flag.Busy;
    finish(timer, value);
    // Nobody can catch an error between passes, so an open scheduler has a pass throw it.
    if (owner._errors && owner._isClosed) throwErrors(owner, 0);
  };
  promise.then(settle, (reason: unknown): void => {
    // First, so that the run counts as interrupted if the report is cut short, and does not wait for ever.
    delete timer._isAwaiting;
    if (!isOwnCancellation(timer, reason)) report(timer, reason);
    settle();
  });
  // A thenable may have settled already.
  if (!(timer._flags & Flag.Busy)) return true;
  timer._isAwaiting = true;
  timer._served ??= owner._served;
  if (timer._flags & Flag.Spent && timer._flags & Flag.Live) place(timer, timer._flags & ~Flag.State);
  return true;
}
