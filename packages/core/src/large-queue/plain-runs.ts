import { report } from "../scheduler/errors";
import { Flag } from "../scheduler/flag";
import { extend } from "../scheduler/lifecycle";
import { finish, finishLater } from "../scheduler/run";
import type { Scheduler } from "../scheduler/scheduler";
import type { Timer } from "../scheduler/timer";
import type { Writable } from "../writable";
import { isPlain } from "./packed-timer";
import { Place } from "./place";
import type { Queue } from "./queue";

/** What a pass may run: timers due by `_until`, and scheduled before `_firstNewOrder`. */
export interface Pass {
  _until: number;
  _firstNewOrder: number;
  /** The scheduler's own way to run a timer of any kind. */
  _runAny: ((timer: Timer) => void) | undefined;
}

/** Runs timers from the front of the queue, as `run` would, until the next is one that the sweep must see to. */
export function runPlainTimers(owner: Writable<Scheduler>, queue: Queue<Timer>, pass: Pass): void {
  const merge = queue._merge;
  for (let batch = merge._top; batch !== undefined && batch._cursor >= 0; batch = merge._top) {
    const timer = batch._head();
    if (!isPlain(timer)) return;
    if (timer._order !== batch._order) {
      timer._giveKeyTo(batch);
      merge._lower(batch);
      if (merge._top !== batch) continue;
    }
    if (batch._deadline > pass._until || timer._order >= pass._firstNewOrder || queue._hasLooseBefore(batch))
      return;

    const flags = timer._flags | Flag.Busy | Flag.Spent;
    timer._flags = flags;
    owner._served = batch._deadline;
    (timer as Writable<Timer>).runs++;
    if (!callBack(owner, timer)) continue;
    if (timer._flags !== flags) {
      finish(timer, undefined);
      continue;
    }
    queue._leave(timer);
    timer._flags = Flag.Spent | Place.Packed;
    owner.size--;
    owner._refs--;
  }
}

/** Returns whether the run is over, which it is not if it gave a promise. */
function callBack(owner: Scheduler, timer: Timer): boolean {
  try {
    const result = owner._call(timer._callback, timer) as PromiseLike<unknown> | undefined;
    if (!result || typeof result.then !== "function") return true;
    extend(timer)._served = owner._served;
    finishLater(timer, result);
    return false;
  } catch (error) {
    report(timer, error);
    return true;
  }
}
