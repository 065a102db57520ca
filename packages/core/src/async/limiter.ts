import type { Engine } from "../scheduler/engine";
import type { Scheduler } from "../scheduler/scheduler";
import type { Timer } from "../scheduler/timer";
import type { TimerOptions } from "../scheduler/timer-options";
import { waitMicros } from "../time/micros";

export interface Rules {
  /** A burst of calls ends after this long with none. Without it, a burst ends with a window that had none. */
  readonly _quietMs: number | undefined;
  /** Within a burst, the waiting call is made at the end of each window of this length. */
  readonly _windowMs: number;
  readonly _leads: boolean;
  readonly _trails: boolean;
  readonly _overlaps: boolean;
  readonly _options: TimerOptions | undefined;
}

/**
 * What `debounce` and `throttle` share. Whether a call may pass is read from the clock, so that it works in a loop
 * that never yields. There are timers only while a call is waiting, so that an idle one holds nothing.
 */
export class Limiter<Args extends unknown[]> {
  private readonly _timers: Scheduler;
  /** Espruino's scheduler gives only `_stops`, `_isClosed` and `_onError`. */
  private readonly _engine: Engine | undefined;
  private readonly _fn: (...args: Args) => unknown;
  private readonly _rules: Rules;
  // The latest call, until it is made.
  private _self: unknown = undefined;
  private _args: Args | undefined = undefined;
  private _origin: unknown = undefined;
  // In microseconds.
  private _quietEnd = -Infinity;
  private _windowEnd = -Infinity;
  private _quiet: Timer | undefined = undefined;
  private _window: Timer | undefined = undefined;
  /** The timer that has taken over the latest promise from `fn`. */
  private _guard: Timer | undefined = undefined;
  private _isAwaiting = false;
  private _isCalling = false;
  private _stops: number | undefined = undefined;

  constructor(timers: Scheduler, fn: (...args: Args) => unknown, rules: Rules) {
    this._timers = timers;
    this._engine = timers._engine;
    this._fn = fn;
    this._rules = rules;
  }

  _take(self: unknown, args: Args): void {
    const rules = this._rules;
    if (rules._options?.signal?.aborted) return;
    const passes = (rules._leads || rules._windowMs < Infinity) && this._admit();
    if (passes || rules._trails) {
      this._self = self;
      this._args = args;
    }
    if (passes) this._adopt(this._call(false));
    else if (rules._trails) this._wait();
    // No reading of the clock tells that a burst of no length is over: it lasts for this turn.
    if ((rules._quietMs as number) <= 0) this._waitForQuiet();
    if (this._args)
      this._origin = this._engine?._capture?.((this._quiet || this._window || this._guard) as Timer);
  }

  _isPending(): boolean {
    return this._args !== undefined && (isSet(this._quiet) || isSet(this._window) || isSet(this._guard));
  }

  _cancel(): void {
    this._clear();
    this._endBurst();
  }

  _flush(): unknown {
    if (!this._isPending()) return undefined;
    this._endBurst();
    const result = this._call(false);
    // The caller gets the promise, so it takes a handler to make a rejection anyone else's business.
    if (this._engine?._onError || !this._rules._overlaps) this._adopt(result);
    return result;
  }

  /** Notes a call in the burst and its window, and returns whether it goes through at once. */
  private _admit(): boolean {
    const { _quietMs: quietMs, _windowMs: windowMs, _leads: leads, _trails: trails } = this._rules;
    const engine = this._engine;
    if (engine?._isClosed) throw new Error("the scheduler is closed");
    if (this._stops !== engine?._stops) this._endBurst();
    this._stops = engine?._stops;

    const now = this._timers.clock.micros();
    const isWaiting = this._isPending();
    const isWindowOver = now >= this._windowEnd;
    const isFirst =
      quietMs === undefined ? isWindowOver && !isWaiting : now >= this._quietEnd && !isSet(this._quiet);
    this._quietEnd = now + waitMicros(quietMs ?? 0);
    if (isFirst || isWindowOver) this._windowEnd = now + waitMicros(windowMs);
    // A call from inside `fn` always waits, or a slow `fn` would recurse without end.
    return !this._isCalling && (isFirst ? leads : isWindowOver && (isWaiting || (leads && !trails)));
  }

  private _wait(): void {
    const { _quietMs: quietMs, _windowMs: windowMs, _options: options } = this._rules;
    if (quietMs !== undefined) this._waitForQuiet();
    if ((windowMs < Infinity || quietMs === undefined) && !isSet(this._window)) {
      const ms = (this._windowEnd - this._timers.clock.micros()) / 1000;
      this._window = this._timers.after(ms, (): unknown => this._callLate(), options);
    }
  }

  private _waitForQuiet(): void {
    if (isSet(this._quiet)) this._quiet?.restart();
    else this._startQuiet();
  }

  private _startQuiet(): void {
    const { _quietMs: quietMs, _options: options } = this._rules;
    this._quiet = this._timers.after(quietMs as number, (): unknown => this._callLate(), options);
  }

  private _callLate(): unknown {
    this._windowEnd = this._timers.clock.micros() + waitMicros(this._rules._windowMs);
    const result = this._call(true);
    return this._rules._overlaps ? result : this._adopt(result);
  }

  /** Makes the latest call, or else leaves it to the guard, whose next run waits for the promise of the last. */
  private _call(isLate: boolean): unknown {
    const { _self: self, _args: args, _origin: origin } = this;
    this._cancelTimers();
    if (!args) return undefined;
    if (this._isAwaiting) return void this._guard?.restart();
    const call = (): unknown => this._fn.apply(self, args);
    this._clear();
    this._isCalling = true;
    try {
      return isLate && origin !== undefined ? this._engine?._call(call, undefined, origin) : call();
    } finally {
      this._isCalling = false;
    }
  }

  /** Hands a promise to a timer, so that its rejection goes where a timer's does. */
  private _adopt(result: unknown): void {
    const promise = result as PromiseLike<unknown> | undefined;
    if (typeof promise?.then !== "function" || this._engine?._isClosed) return;
    const onRun = (guard: Timer): unknown => (guard.runs === 1 ? promise : this._callLate());
    this._guard = this._timers.after(0, onRun, this._rules._options);
    this._guard.fire();
    if (this._rules._overlaps) return;
    const settle = (): void => {
      this._isAwaiting = false;
    };
    this._isAwaiting = true;
    promise.then(settle, settle);
  }

  private _clear(): void {
    this._self = this._args = this._origin = undefined;
  }

  private _endBurst(): void {
    this._cancelTimers();
    this._quietEnd = this._windowEnd = -Infinity;
  }

  private _cancelTimers(): void {
    this._quiet?.cancel();
    this._window?.cancel();
    this._guard?.cancel();
  }
}

/** The state is asked, because an abort or `cancelAll` may have ended the timer. */
function isSet(timer: Timer | undefined): boolean {
  return timer !== undefined && timer.state === "running";
}
