// What the helpers may ask of a timer, beyond its public methods.
import { finish, run } from "./run";
import { Flag, has, isLive } from "./state";
import type { Timer } from "./timer";

/** Tells the engine's `_beginPass` that this timer is the limit of a `withTimeout`. */
export function markAsLimit(timer: Timer): void {
  timer._status |= Flag.Limit;
}

/** Keeps a new timer from running, as a run that has not finished would. */
export function holdBack(timer: Timer): void {
  timer._status |= Flag.Busy;
}

/** Undoes `holdBack`, and runs the timer now if it is due. */
export function letGo(timer: Timer): void {
  finish(timer._engine, timer, undefined);
  if (isLive(timer) && !has(timer, Flag.Spent) && timer.remaining() === 0) run(timer._engine, timer, true);
}
