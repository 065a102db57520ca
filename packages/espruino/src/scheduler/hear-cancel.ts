import { Flag } from "./flag";
import type { Timer } from "./timer";

/** The core's `hearCancel`, which documents it. */
export function hearCancel(timer: Timer): void {
  timer._flags |= Flag.Extras;
  timer._onEnd = (): void => {
    if (timer._flags & Flag.Cancelled) timer._callback(timer);
  };
  timer._onEnd();
}
