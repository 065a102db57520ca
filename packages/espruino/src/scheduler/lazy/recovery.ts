// Ctrl-C, or a lack of memory or stack, cuts the program short anywhere, and skips `catch` and `finally`.
import { place } from "../agenda";
import { arm } from "../arm";
import type { SchedulerData, TimerData } from "../data";
import { finish } from "../finish";
import { Flag } from "../flag";
import { report } from "./errors";
import { nth } from "./periods";

declare function setTimeout(callback: () => void, ms: number): unknown;

/** For a pass that finds another unfinished. It tells whether this one may go on. */
export function takeOver(owner: SchedulerData, isTick: boolean | undefined): boolean {
  const wasCutShort = !isTick && !!owner._alarm.wakesAlone;
  if (wasCutShort) recover(owner);
  else suspectInterruption(owner);
  return wasCutShort;
}

/**
 * A callback seems under way. Either it has started this pass, or it was cut short. A timeout tells which, as it runs
 * inside no callback.
 */
export function suspectInterruption(owner: SchedulerData): void {
  // So that the end of the outer pass answers this wake.
  owner._needsCare = true;
  setTimeout((): void => recover(owner), 0);
}

/** Ends whatever was cut short. No callback may be under way. If this is cut short too, it can be repeated. */
function recover(owner: SchedulerData): void {
  const current = owner._current;
  if (current) {
    owner._ripe = 0;
    if (current.runs === owner._runsBefore) rewind(current, owner._served);
    else if ((current._flags & (Flag.Running | Flag.Busy)) === Flag.Running) finish(current, current._wait);
    // This also settles a sleep that has ended. A cancel must not be told twice.
    if (!(current._flags & Flag.Cancelled)) place(current, current._flags);
  }
  for (const timer of owner._queue.concat(owner._parked, current || [])) {
    if (timer._flags & Flag.Busy && !timer._isAwaiting) abandon(timer);
  }
  owner._current = undefined;
  arm(owner);
}

/** Its callback was never called, so it must not have moved on from that deadline. */
function rewind(timer: TimerData, served: number): void {
  if ((timer._flags & (Flag.Anchored | Flag.Task)) !== Flag.Anchored) return;
  if (!timer._index || nth(timer, timer._index - 1) !== served) return;
  // Back over the periods that it dropped too, so that its run still tells of them.
  const index = timer._index - 1 - (timer.missed as number);
  timer._deadline = nth(timer, index);
  timer._index = index;
  delete timer.missed;
}

/** A series is cancelled, as Espruino's own interval is. Otherwise Ctrl-C could not stop one that never returns. */
function abandon(timer: TimerData): void {
  if (timer._flags & Flag.Repeats) timer.cancel();
  delete timer._served;
  finish(timer, undefined);
  // Last, since `onError` may be cut short too.
  report(timer, new Error("a timer's callback was interrupted"));
}
