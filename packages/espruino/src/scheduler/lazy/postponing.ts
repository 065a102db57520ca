// A timer that falls due while it is busy: waiting for its promise, or left so by a callback that never came back.
import { place } from "../agenda";
import { arm } from "../arm";
import type { SchedulerData, TimerData } from "../data";
import { finish } from "../finish";
import { Flag } from "../flag";
import { report } from "./errors";

declare function setTimeout(callback: () => void, ms: number): unknown;

/** Runs never overlap, so this one waits for the last to finish. */
export function postpone(timer: TimerData): void {
  timer._owner._needsCare = true;
  place(timer, timer._flags | Flag.Postponed);
  if (!timer._isAwaiting) suspectInterruption(timer._owner);
}

/** Puts postponed timers back in the queue for a pass, ahead of any with the same deadline, which are newer. */
export function recall(owner: SchedulerData): void {
  const queue = owner._queue;
  for (let parked = owner._parked.length; parked--; ) {
    const timer = owner._parked[parked] as TimerData;
    if (!(timer._flags & Flag.Postponed)) continue;
    let index = 0;
    while ((queue[index] as TimerData)._deadline < timer._deadline) index++;
    owner._parked.splice(parked, 1);
    queue.splice(index, 0, timer);
    owner._queued++;
    timer._flags &= ~Flag.Postponed;
  }
}

/**
 * For a pass that finds a callback under way. Either that has started the pass, or it was cut short by Ctrl-C or a
 * lack of memory or stack, which skip `catch` and `finally`. A timeout tells which, as it runs inside no callback.
 */
export function suspectInterruption(owner: SchedulerData): void {
  // So that the end of the outer pass answers this wake.
  owner._needsCare = true;
  setTimeout((): void => {
    owner._isInPass = false;
    arm(owner);
    for (const timer of owner._queue.concat(owner._parked)) {
      if (timer._flags & Flag.Busy && !timer._isAwaiting) abandon(timer);
    }
  }, 0);
}

/** A series is cancelled, as Espruino's own interval is. Otherwise Ctrl-C could not stop one that never returns. */
function abandon(timer: TimerData): void {
  if (timer._flags & Flag.Repeats) timer.cancel();
  delete timer._served;
  timer._flags &= ~Flag.Busy;
  finish(timer, undefined);
  // Last, since `onError` may be cut short too.
  report(timer, new Error("a timer's callback was interrupted"));
  arm(timer._owner);
}
