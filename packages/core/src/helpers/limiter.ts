import type { Engine } from "../scheduler/engine";
import type { Scheduler } from "../scheduler/scheduler";
import type { Timer } from "../scheduler/timer";
import type { TimerOptions } from "../scheduler/timer-options";
import { waitMicros } from "../time/micros";
import { adopt } from "./adopt";
import { checkScheduler } from "./check-scheduler";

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

/** Why `fn` is being called. */
const enum Cause {
  Call,
  Timer,
  Flush,
}

/**
 * What `debounce` and `throttle` share. Whether a call may pass is read from the clock, so that it works in a loop
 * that never yields. There are timers only while a call is waiting, so that an idle one holds nothing. The exception
 * is a wait of no length, whose end no clock shows: it lasts until its timer has run.
 */
export class Limiter<Args extends unknown[]> {
  private readonly _timers: Scheduler;
  /** Espruino's scheduler gives only `_stops`, `_isClosed` and `_onError`, and another version's nothing. */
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
  /** Without overlap, a timer whose run lasts until the latest promise from `fn` has settled. */
  private _guard: Timer | undefined = undefined;
  private _isAwaiting = false;
  private _isCalling = false;
  private _stops: number | undefined = undefined;

  constructor(timers: Scheduler, fn: (...args: Args) => unknown, rules: Rules) {
    this._timers = timers;
    this._engine = checkScheduler(timers);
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
    if (passes) this._call(Cause.Call);
    else if (rules._trails) this._wait();
    else if (hasNoLength(rules._quietMs)) this._waitForQuiet();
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
    return this._call(Cause.Flush);
  }

  /** Notes a call in the burst and its window, and returns whether it goes through at once. */
  private _admit(): boolean {
    const { _quietMs: quietMs, _windowMs: windowMs, _leads: leads, _trails: trails } = this._rules;
    const engine = this._engine;
    // It throws the scheduler's own error, which a callback that `close` has cut short does not report.
    if (engine?._isClosed) this._after(0);
    if (this._stops !== engine?._stops) this._endBurst();
    this._stops = engine?._stops;

    const now = this._timers.clock.micros();
    const isWaiting = this._isPending();
    const isWindowOver = now >= this._windowEnd && !(hasNoLength(windowMs) && isSet(this._window));
    const isFirst =
      quietMs === undefined ? isWindowOver && !isWaiting : now >= this._quietEnd && !isSet(this._quiet);
    this._quietEnd = now + waitMicros(quietMs ?? 0);
    if (isFirst || isWindowOver) this._windowEnd = now + waitMicros(windowMs);
    // A call from inside `fn` always waits, or a slow `fn` would recurse without end.
    return !this._isCalling && (isFirst ? leads : isWindowOver && (isWaiting || (leads && !trails)));
  }

  private _wait(): void {
    const { _quietMs: quietMs, _windowMs: windowMs } = this._rules;
    if (quietMs !== undefined) this._waitForQuiet();
    if (windowMs < Infinity || quietMs === undefined) this._waitForWindow();
  }

  private _waitForWindow(): void {
    if (!isSet(this._window))
      this._window = this._after((this._windowEnd - this._timers.clock.micros()) / 1000);
  }

  private _waitForQuiet(): void {
    if (isSet(this._quiet)) this._quiet?.restart();
    else this._quiet = this._after(this._rules._quietMs as number);
  }

  private _after(ms: number): Timer {
    return this._timers.after(ms, (): void => this._callLate(), this._rules._options);
  }

  private _callLate(): void {
    this._windowEnd = this._timers.clock.micros() + waitMicros(this._rules._windowMs);
    this._call(Cause.Timer);
  }

  /** Makes the latest call, or else leaves it to the guard, whose next run waits for the promise of the last. */
  private _call(cause: Cause): unknown {
    const { _self: self, _args: args, _origin: origin } = this;
    this._cancelTimers();
    if (!args) return undefined;
    if (this._isAwaiting) return void this._guard?.restart();
    const call = (): unknown => this._follow(this._fn.apply(self, args), cause);
    this._clear();
    // Before `fn`, which may throw or close the scheduler.
    if (cause !== Cause.Flush && hasNoLength(this._rules._windowMs)) this._waitForWindow();
    if (cause === Cause.Call && hasNoLength(this._rules._quietMs)) this._waitForQuiet();
    this._isCalling = true;
    try {
      return cause === Cause.Timer && origin !== undefined
        ? this._engine?._call(call, undefined, origin)
        : call();
    } finally {
      this._isCalling = false;
    }
  }

  /** Sees to a promise from `fn`: to its rejection, and without overlap to the calls that must wait for it. */
  private _follow(result: unknown, cause: Cause): unknown {
    const { _overlaps: overlaps, _options: options } = this._rules;
    // The caller of `flush` gets the promise, so it takes a handler to make a rejection anyone else's business.
    if (cause === Cause.Flush && overlaps && !this._engine?._onError) return result;
    const settled = adopt(this._timers, result, options?.signal);
    if (!settled || overlaps || this._engine?._isClosed) return result;
    const onRun = (guard: Timer): unknown => (guard.runs === 1 ? settled : this._callLate());
    this._isAwaiting = true;
    settled.then((): void => {
      this._isAwaiting = false;
    });
    this._guard = this._timers.after(0, onRun, options);
    this._guard.fire();
    return result;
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

function hasNoLength(ms: number | undefined): boolean {
  return ms !== undefined && waitMicros(ms) === 0;
}

/** The state is asked, because an abort or `cancelAll` may have ended the timer. */
function isSet(timer: Timer | undefined): boolean {
  return timer !== undefined && timer.state === "running";
}
