import { floor } from "../agenda";
import type { TimerData } from "../data";
import { Flag } from "../flag";

/** Deadline number `index` of an anchored timer. */
export function nth(timer: TimerData, index: number): number {
  return index && timer._period > 0 ? timer._start + floor(index * timer._period * 1000 + 0.5) : timer._start;
}

/** Gives a timer its next deadline, and tells whether it has dropped any on the way. */
export function advance(timer: TimerData, now: number): boolean {
  let next = nth(timer, timer._index + 1);
  if (next > now || !(timer._flags & Flag.Repeats) || timer._policy === "burst" || timer._period < 0.001) {
    timer._deadline = next;
    timer._index++;
    return false;
  }
  let index = floor((now - timer._start) / (timer._period * 1000));
  let served = nth(timer, index);
  next = nth(timer, index + 1);
  // The quotient ignores rounding, so it can be one out either way.
  if (next <= now || served > now) {
    served = nth(timer, next <= now ? ++index : --index);
    next = nth(timer, index + 1);
  }
  timer.missed = index - timer._index;
  timer._owner._served = served;
  if (timer._policy === "delay") {
    // A call may run out of memory, so it comes before `_start` moves away from the deadline and index.
    next = nth(timer, 1) - timer._start + now;
    timer._start = now;
    index = 0;
  }
  timer._deadline = next;
  timer._index = index + 1;
  return true;
}
