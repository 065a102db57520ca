// Espruino's modules have another file in the place of this one, for that board's scheduler.
import { Flag, State, stateOf } from "./state";
import type { Timer } from "./timer";

/** Has the timer's callback called when it is cancelled as well, and now if it has been. */
export function hearCancel(timer: Timer): void {
  timer._status |= Flag.HearsCancel;
  if (stateOf(timer) === State.Cancelled) timer._callback(timer);
}
