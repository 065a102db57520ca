import type {
  Clock,
  Driver,
  EveryOptions,
  SchedulerOptions,
  TaskOptions,
  TimerOptions,
} from "@tickwork/core";
import { enqueue, floor, place } from "./agenda";
import { arm } from "./arm";
import type { Callback, SchedulerData, TimerData } from "./data";
import { Flag } from "./flag";
import {
  checkClock,
  checkFinite,
  checkFunction,
  checkNumber,
  checkOptions,
  refuse,
  toMicros,
} from "./from-core";
import { cancelReason, throwErrors } from "./lazy/errors";
import { create, everyWith } from "./lazy/options";
import { relist } from "./lazy/relist";
import { noAlarm, wakeTime } from "./lazy/wakes";
import { pass } from "./pass";
import { Timer } from "./timer";

export interface Scheduler extends SchedulerData {}

/** The core's Scheduler, which documents the members. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: it has only the fields that it needs, as each costs a JsVar
export class Scheduler {
  constructor(clock: Clock & Partial<Driver>, options?: SchedulerOptions) {
    this._current = this._moving = undefined;
    this._needsCare = false;
    this._ripe = this._queued = 0;
    this._blank = { __proto__: Timer.prototype, _owner: this, runs: 0, missed: 0, _deadline: NaN };
    this._queue = [this._blank as TimerData];
    this._parked = [];
    this._engine = this;
    this.clock = typeof clock?.micros === "function" ? clock : checkClock(clock);
    if (options !== undefined) {
      const { onError, tolerance } = checkOptions(options);
      if (onError !== undefined) this._onError = checkFunction("onError", onError as never);
      if (tolerance !== undefined) this._tolerance = toMicros(checkFinite("tolerance", tolerance, 0));
      this._needsCare = !!tolerance;
    }
    this._alarm = clock.createAlarm ? clock.createAlarm(pass.bind(undefined, this)) : noAlarm();
    this._needsSetUp = !!this._alarm.run;
  }

  get size(): number {
    return this._queued + this._parked.filter((timer) => timer._flags & Flag.Running).length;
  }

  now(): number {
    return this.clock.micros() / 1000;
  }

  after(ms: number, fn: Callback, options?: TimerOptions): TimerData {
    const isUsual =
      typeof ms === "number" && ms >= 0 && ms < Infinity && typeof fn === "function" && options === undefined;
    if (!isUsual || this._needsSetUp || this._moving) return create(this, ms, fn, options).restart();
    // What that comes to for most timers.
    const timer = {
      __proto__: this._blank,
      _flags: Flag.Running,
      _deadline: this.clock.micros() + floor(ms * 1000 + 0.5),
      _period: ms,
      _callback: fn,
    } as unknown as TimerData;
    enqueue(timer, this);
    return timer;
  }

  at(timeMs: number, fn: Callback, options?: TimerOptions): TimerData {
    if ((timeMs as unknown) instanceof Date)
      refuse(TypeError, "timeMs", "on the scale of now(), not a Date", timeMs);
    const timer = this.after(checkNumber("timeMs", timeMs) - this.now(), fn, options);
    // A clock finer than a microsecond would show that rounding down is early.
    timer._deadline = (this.clock.resolution as number) < 0.001 ? Math.ceil(timeMs * 1000) : toMicros(timeMs);
    place(timer, timer._flags);
    return timer;
  }

  every(ms: number, fn: Callback, options?: EveryOptions): TimerData {
    if (options !== undefined || !(typeof ms === "number" && ms >= 1 && ms < Infinity))
      return everyWith(this, ms, fn, options);
    const timer = this.after(ms, fn);
    timer._flags |= Flag.Anchored | Flag.Repeats;
    timer._start = timer._deadline - floor(ms * 1000 + 0.5);
    timer._index = 1;
    // The alarm was set for a one-shot, which may be held for longer than a series.
    if (this._tolerance) arm(this);
    return timer;
  }

  task(fn: Callback, options?: TaskOptions): TimerData {
    const { delay = 0, from = "deadline" } = checkOptions(options);
    if (from !== "deadline" && from !== "finish") refuse(RangeError, "from", "deadline or finish", from);
    const timer = create(this, delay, fn, options);
    timer._flags |= Flag.Anchored | Flag.Repeats | Flag.Task | Flag.Extras;
    if (from === "finish") timer._isFromFinish = true;
    return timer.restart();
  }

  sleep(ms: number, options?: TimerOptions): Promise<void> {
    // Made outside the promise, so that a bad argument throws at the call.
    const timer = this.after(ms, () => {}, options);
    return new Promise((resolve, reject) => {
      timer._onEnd = (): void => (timer.runs ? resolve() : reject(cancelReason(timer)));
      timer._flags |= Flag.Extras;
      if (timer._flags & Flag.Cancelled) timer._onEnd();
    });
  }

  tick(): number {
    pass(this, true);
    const wait = Math.max(0, wakeTime(this) - this.clock.micros()) / 1000;
    const isWaiting = this._needsCare && this._parked.some((timer) => timer._flags & Flag.Postponed);
    return isWaiting ? Math.min(wait, 1) : wait;
  }

  cancelAll(): void {
    this._stops = (this._stops || 0) + 1;
    if (this._moving) relist(this);
    for (const timer of this._queue.concat(this._parked)) timer.cancel();
  }

  close(): void {
    const alarm = this._alarm;
    this._isClosed = this._needsSetUp = true;
    this._alarm = noAlarm();
    this.cancelAll();
    alarm.clear();
    alarm.close?.();
    if (this._errors) throwErrors(this, 0, alarm.raise);
  }
}
