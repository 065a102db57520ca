import type { Alarm } from "@tickwork/core";
import type { SchedulerData, TimerData } from "../data";
import { Flag } from "../flag";

/** For a scheduler on a bare clock, or a closed one. */
export function noAlarm(): Alarm {
  const nothing = (): void => {};
  return { set: nothing, clear: nothing };
}

/** How many microseconds late this timer may run. Half of its wait keeps a series from missing a period. */
function slackOf(timer: TimerData): number {
  const tolerance = timer._owner._tolerance || 0;
  if (!tolerance || !(timer._flags & Flag.Repeats)) return tolerance;
  const wait = timer._flags & Flag.Task ? timer._deadline - timer._start : timer._period * 1000;
  return Math.floor(Math.min(tolerance, Math.max(0, wait / 2)));
}

/** The last deadline that every earlier timer can wait for. */
export function wakeTime(owner: SchedulerData): number {
  let time = owner._queued ? (owner._queue[0] as TimerData)._deadline : Infinity;
  if (!owner._needsCare) return time;
  for (let index = 0, limit = Infinity; owner._tolerance && index < owner._queued; index++) {
    const timer = owner._queue[index] as TimerData;
    if (timer._deadline > limit || timer._deadline === Infinity) break;
    time = timer._deadline;
    limit = Math.min(limit, time + slackOf(timer));
  }
  for (const timer of owner._parked) {
    if ((timer._flags & (Flag.Postponed | Flag.Busy)) === Flag.Postponed)
      time = Math.min(time, timer._deadline);
  }
  return time;
}

/** `arm`, for a scheduler with a tolerance, an error to throw, or a timer that is postponed or unref'd. */
export function armWithCare(owner: SchedulerData): void {
  const postponed = owner._parked.filter((timer) => timer._flags & Flag.Postponed);
  const hasRef = (timer: TimerData): boolean => !!(timer._flags & Flag.Running) && !timer._isUnref;
  if (owner._errors) owner._alarm.set(-Infinity, true);
  else if (!owner._queued && !postponed.length) owner._alarm.clear();
  else {
    const at = owner._ripe ? -Infinity : wakeTime(owner);
    if (owner._tolerance && !owner._current) owner._plannedAt = at;
    owner._alarm.set(at, owner._queue.some(hasRef) || postponed.some(hasRef));
  }
  owner._needsCare = !!(owner._tolerance || owner._errors || postponed.length || owner._hasUnref);
}
