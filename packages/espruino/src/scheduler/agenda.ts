// A live timer is in exactly one of two arrays, which cost one JsVar a timer and are spliced at the speed of C.
// `_parked` has the paused and the postponed. `_queue` has the rest, by deadline and then by order of scheduling:
//
//     [ still to run in this pass | waiting | the end mark ]
//     0                         _ripe    _queued
//
// The end mark's deadline is NaN, which fails every comparison. Nothing joins the ripe ones.

import { arm } from "./arm";
import type { SchedulerData, TimerData } from "./data";
import { Flag } from "./flag";
import { setAside, unpark } from "./lazy/extras";
import { relist } from "./lazy/relist";

/** Looking up `Math` takes as long as the call. */
export const floor: (value: number) => number = Math.floor;

/**
 * Every change of state or deadline ends here. A running timer goes last among those with its deadline. A `deadline`
 * given here is set only once the timer has left its old place, so a lack of memory cannot leave it out of order.
 */
export function place(timer: TimerData, flags: number, deadline?: number): void {
  const owner = timer._owner;
  let index: number | undefined;
  if (owner._moving) relist(owner, timer);
  owner._moving = timer;
  if ((timer._flags & Flag.State) === Flag.Running) {
    index = owner._queue.indexOf(timer);
    owner._queue.splice(index, 1);
    owner._queued--;
    if (index < owner._ripe) owner._ripe--;
  } else if (timer._flags & Flag.Parked) unpark(timer);
  if (deadline !== undefined) timer._deadline = deadline;
  timer._flags = flags;
  if ((flags & Flag.State) === Flag.Running) enqueue(timer, owner);
  else if (flags & (Flag.Parked | Flag.Extras)) setAside(timer);
  else {
    owner._moving = undefined;
    if (!index || owner._needsCare) arm(owner);
  }
}

export function enqueue(timer: TimerData, owner: SchedulerData): void {
  let low = owner._ripe;
  let high = owner._queued++;
  if (low < high) {
    do {
      const middle = (low + high) >> 1;
      if ((owner._queue[middle] as TimerData)._deadline > timer._deadline) high = middle;
      else low = middle + 1;
    } while (low < high);
  }
  owner._queue.splice(low, 0, timer);
  owner._moving = undefined;
  if (low || owner._needsCare) arm(owner);
  else owner._alarm.set(timer._deadline, true);
}
