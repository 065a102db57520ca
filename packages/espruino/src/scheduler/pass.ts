import { floor, place } from "./agenda";
import { arm } from "./arm";
import type { SchedulerData, TimerData } from "./data";
import { Flag } from "./flag";
import { throwErrors } from "./lazy/errors";
import { recall } from "./lazy/postponing";
import { takeOver } from "./lazy/recovery";
import { relist } from "./lazy/relist";
import { serve } from "./lazy/series";
import { run } from "./run";

/** Runs what is due, once each. The errors of a wake go to an alarm that takes them, and others to the caller. */
export function pass(owner: SchedulerData, isTick?: boolean): void {
  if (owner._moving) relist(owner);
  if (owner._current && !takeOver(owner, isTick)) return;
  if (owner._needsCare) recall(owner);
  let now = owner.clock.micros();
  while ((owner._queue[owner._ripe] as TimerData)._deadline <= now) owner._ripe++;
  if (owner._ripe) {
    try {
      do {
        const timer = owner._queue[0] as TimerData;
        owner._served = timer._deadline;
        // In case this is cut short.
        owner._runsBefore = timer.runs;
        owner._current = timer;
        const next =
          (timer._flags === Flag.PlainSeries ||
            (timer._flags === Flag.CountedSeries && (timer._left as number) > 1)) &&
          timer._start + floor((timer._index + 1) * timer._period * 1000 + 0.5);
        if (next && next > now) {
          // Most runs are of a series that has missed nothing, and most often it stays first.
          timer._deadline = next;
          timer._index++;
          if (owner._ripe > 1 || (owner._queue[1] as TimerData)._deadline <= next) place(timer, timer._flags);
          else {
            owner._ripe = 0;
            if (owner._needsCare) arm(owner);
            else owner._alarm.set(next, true);
          }
          if (timer._flags & Flag.Extras) (timer._left as number)--;
          run(timer);
        } else if (timer._flags & (Flag.Anchored | Flag.Busy)) serve(timer, now);
        else {
          // A one-shot stays in the queue, so the alarm is due at once if its callback is interrupted.
          timer._flags |= Flag.Spent;
          arm(owner);
          run(timer);
        }
        // Read afresh: that callback may have been a stall.
        if (owner._ripe) now = owner.clock.micros();
      } while (owner._ripe);
    } finally {
      owner._current = undefined;
    }
    if (!owner._needsCare) return;
  }
  arm(owner);
  if (owner._errors) throwErrors(owner, 0, isTick ? undefined : owner._alarm.raise);
}
