import type { SchedulerData, TimerData } from "./data";
import { armWithCare } from "./lazy/wakes";

/**
 * Sets the alarm for exactly the next deadline, so that the board sleeps until then. It is set during a pass too,
 * since nothing runs after a callback that is interrupted.
 */
export function arm(owner: SchedulerData): void {
  if (owner._needsCare) armWithCare(owner);
  else if (!owner._queued) owner._alarm.clear();
  else owner._alarm.set(owner._ripe ? -Infinity : (owner._queue[0] as TimerData)._deadline, true);
}
