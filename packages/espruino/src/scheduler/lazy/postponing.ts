// A timer that falls due while it is busy: waiting for its promise, or left so by a callback that never came back.
import { place } from "../agenda";
import type { SchedulerData, TimerData } from "../data";
import { Flag } from "../flag";
import { suspectInterruption } from "./recovery";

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
    owner._moving = timer;
    owner._parked.splice(parked, 1);
    queue.splice(index, 0, timer);
    owner._queued++;
    timer._flags &= ~Flag.Postponed;
    owner._moving = undefined;
  }
}
