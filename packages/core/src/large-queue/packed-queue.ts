import { arm } from "../scheduler/alarm";
import { sweep } from "../scheduler/pass";
import type { Scheduler, TimerCallback, TimerOptions, TimerQueue } from "../scheduler/scheduler";
import type { Timer } from "../scheduler/timer";
import type { Writable } from "../writable";
import { isPlain, type MakePackedTimer } from "./packed-timer";
import { type Pass, runPlainTimers } from "./plain-runs";
import { Queue } from "./queue";
import type { Sorter } from "./sorter";

/** A scheduler's large queue, with short cuts for the timers that `after` makes. */
export class PackedQueue extends Queue<Timer> implements TimerQueue {
  private readonly _makeTimer: MakePackedTimer;
  // Reused, so that a pass makes no garbage.
  readonly _pass: Pass = { _until: Infinity, _firstNewOrder: 0, _runAny: undefined };

  constructor(sorter: Sorter<Timer>, makeTimer: MakePackedTimer) {
    super(sorter);
    this._makeTimer = makeTimer;
  }

  _after(
    owner: Writable<Scheduler>,
    ms: number,
    fn: TimerCallback,
    options?: TimerOptions,
  ): Timer | undefined {
    const isUsual = typeof ms === "number" && ms >= 0 && ms < Infinity && typeof fn === "function";
    if (!isUsual || options !== undefined || owner._closed) return undefined;
    const timer = this._makeTimer(owner, fn, ms);
    const batch = this._join(timer);
    if (timer._isDueBefore(batch)) this._bringForward(batch, timer);
    owner.size++;
    if (owner._refs++ === 0 || batch._deadline < owner._alarmAt) arm(owner, batch._deadline);
    return timer;
  }

  _sweep(owner: Scheduler, until: number, run: (timer: Timer) => void): void {
    const pass = (owner._queue as PackedQueue)._pass;
    pass._until = until;
    pass._firstNewOrder = owner._order;
    pass._runAny = run;
    sweep(owner, until, serve);
  }
}

function serve(timer: Timer): void {
  const owner = timer._owner;
  const queue = owner._queue as PackedQueue;
  if (isPlain(timer)) runPlainTimers(owner, queue, queue._pass);
  else queue._pass._runAny?.(timer);
}
