import { arm } from "../arm";
import type { TimerData } from "../data";
import { Flag } from "../flag";

/** Refills a timer that is starting, and adds its state to `flags`: running, unless it is aborted or has no runs. */
export function admit(timer: TimerData, flags: number): number {
  const signal = timer._signal;
  if (flags & Flag.Task) timer._carry = 0;
  if (timer._count !== undefined) timer._left = timer._count;
  if (signal?.aborted) return flags | Flag.Cancelled;
  if (timer._count === 0) return flags;
  if (signal && !timer._unlisten) {
    const cancel = (): void => timer.cancel();
    signal.addEventListener("abort", cancel);
    timer._unlisten = (): void => signal.removeEventListener("abort", cancel);
  }
  return flags | Flag.Running;
}

/** For a timer that stays out of the queue: parks it, or tells those who wait for its end. */
export function setAside(timer: TimerData): void {
  if (timer._flags & Flag.Live) timer._owner._parked.push(timer);
  timer._owner._moving = undefined;
  arm(timer._owner);
  if (timer._flags & Flag.Live) return;
  const unlisten = timer._unlisten;
  delete timer._unlisten;
  unlisten?.();
  timer._onEnd?.();
}

export function unpark(timer: TimerData): void {
  const parked = timer._owner._parked;
  parked.splice(parked.indexOf(timer), 1);
}
