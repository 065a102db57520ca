// What the async helpers may ask of a timer, beyond its public methods.
import { finish, run } from "./run";
import { Flag, has, isLive, State, stateOf } from "./state";
import type { Timer } from "./timer";

/** Has the timer's callback called when it is cancelled as well, and now if it has been. */
export function hearCancel(timer: Timer): void {
  timer._status |= Flag.HearsCancel;
  if (stateOf(timer) === State.Cancelled) timer._callback(timer);
}

/** Has a pass that has made other callbacks end before this one, so that their promise jobs come first. */
export function awaitJobs(timer: Timer): void {
  timer._status |= Flag.AwaitsJobs;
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
