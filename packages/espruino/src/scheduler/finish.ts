import { place } from "./agenda";
import { arm } from "./arm";
import type { TimerData } from "./data";
import { Flag } from "./flag";
import { decide } from "./lazy/tasks";

/** After a run, ends a timer that has no more, and lets a postponed one go on. `result` matters only to a task. */
export function finish(timer: TimerData, result: unknown): void {
  if (timer._flags & Flag.Undecided) {
    timer._wait = result;
    decide(timer);
  }
  if (timer._flags & Flag.Spent && timer._flags & Flag.Live) place(timer, timer._flags & ~Flag.State);
  else arm(timer._owner);
}
