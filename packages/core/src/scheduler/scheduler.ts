import {
  checkClock,
  checkDelay,
  checkFunction,
  checkKind,
  checkNumber,
  checkOptions,
  checkPeriod,
  refuse,
} from "../check";
import type { Alarm, Clock, Driver } from "../time/clock";
import { toMicros } from "../time/micros";
import { checkPolicy, type SeriesOptions } from "../time/series";
import type { AbortSignalLike } from "./abort-signal";
import { Hold } from "./alarm";
import { cancelReason, throwErrors } from "./errors";
import { Flag } from "./flag";
import { Heap } from "./heap";
import { extend, plan, start } from "./lifecycle";
import { pass, sweep } from "./pass";
import { DisposableTimer, type Timer } from "./timer";

export interface SchedulerOptions {
  /** Gets what a callback throws or rejects with. Without it, the error is thrown after the pass. */
  onError?: ((error: unknown, timer: Timer) => void) | undefined;
}

export interface TimerOptions {
  /** Cancels the timer when it aborts. */
  signal?: AbortSignalLike | undefined;
}

export interface EveryOptions extends TimerOptions, SeriesOptions {}

export interface TaskOptions extends TimerOptions {
  /** The wait before the first run, 0 by default. */
  delay?: number | undefined;
}

/** If it returns a promise, the timer does not run again until that has settled. */
export type TimerCallback = (timer: Timer) => unknown;

/** Returns the wait until its next run, or nothing to end. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement is a task that runs once
export type TaskCallback = (timer: Timer) => number | void | PromiseLike<number | void>;

/** @internal A queue may bring quicker ways to do what most timers need. */
export interface TimerQueue extends Heap<Timer> {
  /** It gives nothing for a call that it leaves to the scheduler, as it does any with a bad argument. */
  _after?(owner: Scheduler, ms: number, fn: TimerCallback, options?: TimerOptions): Timer | undefined;
  /** Stands in for `sweep` in a pass. */
  _sweep?: typeof sweep;
}

/** Runs callbacks at their deadlines: by itself on a driver, or through `tick()` on a bare clock. */
export class Scheduler<C extends Clock = Clock> {
  readonly clock: C;
  /** How many timers are running. */
  readonly size: number = 0;
  /** @internal Running timers that wait for a deadline. */
  readonly _queue: TimerQueue;
  /** @internal The other live timers, in no useful order, so that `cancelAll` can find them. */
  readonly _parked = new Heap<Timer>();
  /** @internal */ _order = 0;
  /** @internal Running timers that keep the process alive. */ _refs = 0;
  /** @internal Above zero while a timer is postponed. */ _postponed = 0;
  /** @internal The deadline that the pass is serving. */ _served = Infinity;
  /** @internal */ _alarm: Alarm | undefined;
  /** @internal */ _alarmAt = Infinity;
  /** @internal */ _hold = Hold.Cleared;
  /** @internal */ _inPass = false;
  /** @internal */ _closed = false;
  /** @internal */ readonly _onError: SchedulerOptions["onError"];
  /** @internal Errors that wait to be thrown. */ readonly _errors: unknown[] = [];
  /** @internal */ readonly _call: (callback: TimerCallback, timer: Timer) => unknown;

  constructor(clockOrDriver: C, options?: SchedulerOptions) {
    const { onError } = checkOptions(options);
    this.clock = checkClock(clockOrDriver);
    this._queue = (clockOrDriver._createQueue?.(DisposableTimer) as TimerQueue) || new Heap();
    this._onError = onError === undefined ? onError : checkFunction("onError", onError);
    const alarm = (clockOrDriver as Partial<Driver>).createAlarm?.((): void => {
      this._hold = Hold.Woken;
      this._alarmAt = Infinity;
      pass(this, alarm?.raise);
    });
    this._alarm = alarm;
    this._call = alarm?.run || ((callback, timer) => callback(timer));
  }

  /** The clock's time in milliseconds. It is not the time of day. */
  now(): number {
    return this.clock.micros() / 1000;
  }

  /** Runs `fn` once, `ms` from now. */
  after(ms: number, fn: TimerCallback, options?: TimerOptions): Timer {
    return this._queue._after?.(this, ms, fn, options) || start(create(this, checkDelay(ms), fn, 0, options));
  }

  /** Runs `fn` once, when `now()` reaches `timeMs`. */
  at(timeMs: number, fn: TimerCallback, options?: TimerOptions): Timer {
    if ((timeMs as unknown) instanceof Date)
      refuse(TypeError, "timeMs", "on the scale of now(), not a Date", timeMs);
    const timer = create(this, checkNumber("timeMs", timeMs) - this.now(), fn, 0, options);
    // A clock finer than a microsecond would show that rounding down is early.
    timer._deadline = (this.clock.resolution as number) < 0.001 ? Math.ceil(timeMs * 1000) : toMicros(timeMs);
    return start(timer);
  }

  /** Runs `fn` every `ms`, without drift. */
  every(ms: number, fn: TimerCallback, options?: EveryOptions): Timer {
    const { count, immediate, missed } = checkOptions(options);
    const kind = Flag.Series | Flag.Repeats | (checkPolicy(missed) * Flag.Burst);
    const timer = create(this, checkPeriod(ms), fn, kind, options, immediate);
    return start(count === undefined ? timer : timer.setCount(count));
  }

  /** Runs `fn`, which returns the wait from the deadline it served to its next run, or nothing to end. */
  task(fn: TaskCallback, options?: TaskOptions): Timer {
    const { delay = 0 } = checkOptions(options);
    return start(
      create(this, checkDelay(delay), fn, Flag.Series | Flag.Repeats | Flag.Burst | Flag.Task, options),
    );
  }

  /** Resolves after `ms`. An abort rejects it with the signal's reason, and `cancelAll` with an AbortError. */
  sleep(ms: number, options?: TimerOptions): Promise<void> {
    // Made outside the promise, so that a bad argument throws at the call.
    const timer = this.after(ms, () => {}, options);
    return new Promise((resolve, reject) => {
      const settle = (): void => (timer.runs ? resolve() : reject(cancelReason(options?.signal)));
      extend(timer)._onEnd = settle;
      if (timer._flags & Flag.Cancelled) settle();
    });
  }

  /**
   * Runs what is due, and returns the milliseconds to the next deadline, or Infinity if there is none.
   * While a due timer waits for its callback's promise, which may settle at any time, that is at most 1.
   */
  tick(): number {
    pass(this);
    return Math.min(this._queue._first()?.remaining() ?? Infinity, this._postponed ? 1 : Infinity);
  }

  /** Cancels every timer, paused ones too, and rejects pending sleeps. */
  cancelAll(): void {
    const cancel = (timer: Timer): void => timer.cancel();
    for (let timer = this._parked._first(); timer; timer = this._parked._first()) cancel(timer);
    sweep(this, Infinity, cancel);
  }

  /** Cancels everything and frees the driver. Scheduling afterwards throws. */
  close(): void {
    const alarm = this._alarm;
    this._alarm = undefined;
    this._closed = true;
    this.cancelAll();
    alarm?.clear();
    alarm?.close?.();
    throwErrors(this, alarm?.raise);
  }

  /** @internal */
  _checkOpen(): void {
    if (this._closed) throw new Error("the scheduler is closed");
  }
}

/** A timer with its first deadline, not yet started. */
function create(
  owner: Scheduler,
  period: number,
  fn: TimerCallback,
  kind: number,
  options: TimerOptions | undefined,
  immediate?: boolean,
): Timer {
  // First, so that the wait counts from as near the call as it can.
  const now = owner.clock.micros();
  owner._checkOpen();
  const timer = new DisposableTimer(owner, checkFunction("callback (fn)", fn), period, kind);
  // A signal in place of the options would never be listened to.
  if (options && (options as AbortSignalLike).aborted !== undefined) {
    refuse(TypeError, "options", "{ signal }", options);
  }
  const signal = options !== undefined && checkOptions(options).signal;
  if (signal) {
    extend(timer)._signal = checkKind("signal", "an AbortSignal", signal, "addEventListener");
    // A closure here would make every call allocate its scope.
    extend(timer)._onAbort = timer.cancel.bind(timer);
  }
  plan(timer, now, immediate);
  return timer;
}
