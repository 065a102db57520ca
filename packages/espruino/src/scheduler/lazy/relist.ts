import type { SchedulerData, TimerData } from "../data";
import { Flag } from "../flag";

/**
 * Mends the arrays after a move that was cut short. The timer may be in neither, and a `splice` with no memory leaves
 * a hole. If this is cut short too, it can be repeated. `next` is about to move, so it may be out of order.
 */
export function relist(owner: SchedulerData, next?: TimerData): void {
  const timer = owner._moving as TimerData;
  const isOther = (other: TimerData | undefined): boolean => !!other && other !== timer;
  const queue = owner._queue.filter(isOther);
  if ((timer._flags & Flag.State) === Flag.Running) {
    let index = 0;
    while (queue[index] === next || (queue[index] as TimerData)._deadline <= timer._deadline) index++;
    queue.splice(index, 0, timer);
  }
  owner._queue = queue;
  owner._queued = queue.length - 1;
  owner._ripe = 0;
  owner._parked = owner._parked.filter(isOther).concat(timer._flags & Flag.Parked ? [timer] : []);
  owner._moving = undefined;
}
