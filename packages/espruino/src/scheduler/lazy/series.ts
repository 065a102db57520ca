import { place } from "../agenda";
import type { TimerData } from "../data";
import { finish } from "../finish";
import { Flag } from "../flag";
import { run } from "../run";
import { advance } from "./periods";
import { postpone } from "./postponing";

/** Moves an anchored timer past the deadline that has come, and runs it. */
export function serve(timer: TimerData, now: number): void {
  if (timer._flags & Flag.Busy) {
    postpone(timer);
    return;
  }
  // The planning of this task's next run was cut short, so its deadline is still the last one.
  if (timer._flags & Flag.Undecided) {
    finish(timer, timer._wait);
    return;
  }
  let flags = timer._flags & ~Flag.Missed;
  if (!(flags & Flag.Repeats) || (flags & Flag.Extras && timer._left === 1)) flags |= Flag.Spent;
  if (flags & Flag.Task) {
    timer._start = timer._deadline;
    timer._index = 1;
  } else if (advance(timer, now)) flags |= Flag.Missed;
  if (timer._flags & ~flags & Flag.Missed) delete timer.missed;
  place(timer, flags);
  // After the move, so that a lack of memory there costs it no run.
  if (flags & Flag.Extras && timer._left) timer._left--;
  // Undecided and not busy would mean that its callback has returned.
  if (flags & Flag.Task) timer._flags |= Flag.Undecided | Flag.Busy;
  run(timer);
}
