// This is apart from hooks.ts because the Espruino build replaces it, to suit that board's own scheduler.
import { Flag, State, stateOf } from "./state";
import type { Timer } from "./timer";

/** Makes a cancel call the timer's callback too. If it has been cancelled already, the callback is called now. */
export function hearCancel(timer: Timer): void {
  timer._status |= Flag.HearsCancel;
  if (stateOf(timer) === State.Cancelled) timer._callback(timer);
}
