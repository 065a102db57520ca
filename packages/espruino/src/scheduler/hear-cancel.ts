import type { TimerData } from "./data";
import { Flag } from "./flag";

/** The core's `hearCancel`, which documents it. */
export function hearCancel(timer: TimerData): void {
  timer._flags |= Flag.Extras;
  timer._onEnd = (): void => {
    if (timer._flags & Flag.Cancelled) timer._callback(timer);
  };
  timer._onEnd();
}
