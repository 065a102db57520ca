import { place } from "./agenda";
import { arm } from "./arm";
import type { TimerData } from "./data";
import { Flag } from "./flag";
import { decide } from "./lazy/tasks";

/** Ends a run, and its timer if that has no more. A postponed one may go on. `result` matters only to a task. */
export function finish(timer: TimerData, result: unknown): void {
  if (timer._flags & Flag.Undecided) timer._wait = result;
  // Only now, so that a run whose result is lost to a lack of memory counts as interrupted.
  timer._flags &= ~Flag.Busy;
  if (timer._flags & Flag.Undecided) decide(timer);
  if (timer._flags & Flag.Spent && timer._flags & Flag.Live) place(timer, timer._flags & ~Flag.State);
  else arm(timer._owner);
}
