import { place } from "../agenda";
import type { TimerData } from "../data";
import { Flag } from "../flag";
import { nth } from "./periods";

/** The time that the timer's deadlines are measured against. */
export function nowFor(timer: TimerData): number {
  return timer._flags & Flag.Paused ? 0 : timer._owner.clock.micros();
}

/** Gives a plain one-shot the fields of a series. */
export function anchor(timer: TimerData): void {
  if (timer._flags & Flag.Anchored) return;
  timer._flags |= Flag.Anchored;
  // One that never comes has its start already.
  if (timer._period < Infinity) {
    timer._start = 0;
    timer._start = timer._deadline - nth(timer, 1);
  }
  timer._index = 1;
  // In its callback, it has served that deadline.
  if (timer._flags & Flag.Spent && timer._flags & Flag.Live) {
    timer._deadline = nth(timer, ++timer._index);
    place(timer, timer._flags);
  }
}

/** A pause shifts a timer by -now, and a resume by +now. */
export function shift(timer: TimerData, micros: number, state: Flag): void {
  anchor(timer);
  timer._deadline += micros;
  timer._start += micros;
  place(timer, (timer._flags & ~Flag.State) | state);
}

/** Starts a timer afresh with this as its first deadline. */
export function moveTo(timer: TimerData, deadline: number): void {
  timer._start = timer._deadline = deadline;
  timer._index = 0;
  delete timer._lag;
  if (timer._flags & Flag.Live) place(timer, (timer._flags & ~Flag.Postponed) | Flag.Anchored);
}
