import { place } from "../agenda";
import type { TimerData } from "../data";
import { Flag } from "../flag";
import { run } from "../run";
import { nth } from "./deadlines";
import { postpone } from "./postponing";

/** Moves an anchored timer past the deadline that has come, and runs it. */
export function serve(timer: TimerData, now: number): void {
  if (timer._flags & Flag.Busy) {
    postpone(timer);
    return;
  }
  let flags = timer._flags & ~Flag.Missed;
  if (flags !== timer._flags) delete timer.missed;
  if (!(flags & Flag.Repeats) || (timer._left && !--timer._left)) flags |= Flag.Spent;
  if (flags & Flag.Task) {
    timer._start = timer._deadline;
    timer._index = 1;
    flags |= Flag.Undecided;
  } else {
    timer._deadline = nth(timer, ++timer._index);
    if (timer._deadline <= now && dropsPeriods(timer)) {
      dropPeriods(timer, now);
      flags |= Flag.Missed;
    }
  }
  place(timer, flags);
  run(timer);
}

function dropsPeriods(timer: TimerData): boolean {
  return !!(timer._flags & Flag.Repeats) && timer._policy !== "burst" && timer._period >= 0.001;
}

function dropPeriods(timer: TimerData, now: number): void {
  // The quotient ignores rounding, so it can be one out either way.
  let index = Math.floor((now - timer._start) / (timer._period * 1000));
  if (nth(timer, index + 1) <= now) index++;
  else if (nth(timer, index) > now) index--;
  timer.missed = index + 1 - timer._index;
  timer._owner._served = nth(timer, index);
  if (timer._policy === "delay") {
    timer._start = now;
    index = 0;
  }
  timer._index = index + 1;
  timer._deadline = nth(timer, timer._index);
}
