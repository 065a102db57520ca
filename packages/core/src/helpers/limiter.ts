/**
 * What `debounce` and `throttle` share. Calls come in bursts, and each either goes through to `fn` or is held. Two
 * waits decide which, and the end of either lets the held call through.
 *
 *     calls    a b c d e
 *     quiet            ├───────┤     debounce's `ms`, which starts again at each call
 *     window   ├─────┤─────┤         throttle's `ms`, or `maxWait`, which starts again as a call goes through
 *
 * A limiter is in one of three states, which say what `fn` is doing.
 *
 *             a call goes through             fn returns a promise, and `overlap` is false
 *     Ready ◀─────────────────────▶ Calling ──────────────────────────────────────────────▶ Awaiting
 *       ▲     fn returns or throws                                                             │
 *       └───────────────────────────────── the promise settles ────────────────────────────────┘
 *
 * - At most one call is held: the latest.
 * - A held call is pending only while a timer is running: that of either wait, or the guard, which waits for the
 *   promise from `fn`. So an abort or `cancelAll`, which ends the timers, drops the call without telling the limiter.
 * - No timer is running unless a call is held, so an idle limiter does not keep the process alive. The exception is a
 *   wait of zero: no clock shows its end, so it lasts until its timer has run.
 * - The end of each wait is also kept as a time, so that calls go through even in a loop that never yields.
 */
import type { Engine } from "../scheduler/engine";
import type { Scheduler } from "../scheduler/scheduler";
import type { Timer } from "../scheduler/timer";
import type { TimerOptions } from "../scheduler/timer-options";
import { waitMicros } from "../time/micros";
import { adopt } from "./adopt";
import { checkScheduler } from "./check-scheduler";

const enum State {
  Ready,
  /**
   * A call from inside `fn` does not go through at once, or a slow `fn` would recurse without end. Flushing a
   * held call from inside `fn` ends this state early.
   */
  Calling,
  /** A call that would go through is held instead, on the guard timer, which runs once the promise has settled. */
  Awaiting,
}

/** Why a call is going through. */
const enum Cause {
  Call,
  Timer,
  Flush,
}

export interface Rules {
  /** A burst ends after this long with no call. A throttle has none: its burst ends with a window that had no call. */
  readonly _quietMs: number | undefined;
  readonly _windowMs: number;
  readonly _leads: boolean;
  readonly _trails: boolean;
  readonly _overlaps: boolean;
  readonly _options: TimerOptions | undefined;
}

interface Call<Args> {
  readonly _self: unknown;
  readonly _args: Args;
  /** The caller's async context, if the driver captures one. */
  _origin: unknown;
}

export class Limiter<Args extends unknown[]> {
  private readonly _timers: Scheduler;
  /**
   * Espruino's scheduler has only `_stops`, `_isClosed` and `_onError` of this, and another version's has none of it.
   */
  private readonly _engine: Engine | undefined;
  private readonly _fn: (...args: Args) => unknown;
  private readonly _rules: Rules;
  private _state = State.Ready;
  private _held: Call<Args> | undefined = undefined;
  // When each wait ends, in microseconds.
  private _quietEnd = -Infinity;
  private _windowEnd = -Infinity;
  private _quiet: Timer | undefined = undefined;
  private _window: Timer | undefined = undefined;
  private _guard: Timer | undefined = undefined;
  /** The scheduler's count of `cancelAll` calls at the last call. A change ends the burst. */
  private _stops: number | undefined = undefined;

  constructor(timers: Scheduler, fn: (...args: Args) => unknown, rules: Rules) {
    this._timers = timers;
    this._engine = checkScheduler(timers);
    this._fn = fn;
    this._rules = rules;
  }

  /** Handles one call of the debounced or throttled function. */
  _take(self: unknown, args: Args): void {
    const rules = this._rules;
    if (rules._options?.signal?.aborted) return;
    const passes = (rules._leads || rules._windowMs < Infinity) && this._admit();
    if (passes || rules._trails) this._held = { _self: self, _args: args, _origin: undefined };
    if (passes) this._letThrough(Cause.Call);
    else if (rules._trails) this._wait();
    else if (isZero(rules._quietMs)) this._waitForQuiet();
    if (this._held)
      this._held._origin = this._engine?._capture?.((this._quiet || this._window || this._guard) as Timer);
  }

  _isPending(): boolean {
    return this._held !== undefined && (isSet(this._quiet) || isSet(this._window) || isSet(this._guard));
  }

  _cancel(): void {
    this._held = undefined;
    this._endBurst();
  }

  _flush(): unknown {
    if (!this._isPending()) return undefined;
    this._endBurst();
    return this._letThrough(Cause.Flush);
  }

  /** Moves the two waits on for a new call, and returns whether that call goes through at once. */
  private _admit(): boolean {
    const { _quietMs: quietMs, _windowMs: windowMs, _leads: leads, _trails: trails } = this._rules;
    const engine = this._engine;
    // Setting a timer throws the scheduler's own error, which it knows not to report from a callback that it stopped.
    if (engine?._isClosed) this._after(0);
    if (this._stops !== engine?._stops) this._endBurst();
    this._stops = engine?._stops;

    const now = this._timers.clock.micros();
    const isPending = this._isPending();
    const isWindowOver = now >= this._windowEnd && !(isZero(windowMs) && isSet(this._window));
    const startsBurst =
      quietMs === undefined ? isWindowOver && !isPending : now >= this._quietEnd && !isSet(this._quiet);
    this._quietEnd = now + waitMicros(quietMs ?? 0);
    if (startsBurst || isWindowOver) this._windowEnd = now + waitMicros(windowMs);
    if (this._state === State.Calling) return false;
    return startsBurst ? leads : isWindowOver && (isPending || (leads && !trails));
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
    return this._timers.after(ms, (): void => this._onTimer(), this._rules._options);
  }

  private _onTimer(): void {
    this._windowEnd = this._timers.clock.micros() + waitMicros(this._rules._windowMs);
    this._letThrough(Cause.Timer);
  }

  /** Gives the held call to `fn`, or in Awaiting, leaves it to the guard. */
  private _letThrough(cause: Cause): unknown {
    const held = this._held;
    this._cancelTimers();
    if (!held) return undefined;
    if (this._state === State.Awaiting) return void this._guard?.restart();
    const call = (): unknown => this._follow(this._fn.apply(held._self, held._args), cause);
    this._held = undefined;
    // The waits of zero are set before `fn` is called, since it may throw or close the scheduler.
    if (cause !== Cause.Flush && isZero(this._rules._windowMs)) this._waitForWindow();
    if (cause === Cause.Call && isZero(this._rules._quietMs)) this._waitForQuiet();
    this._state = State.Calling;
    try {
      return cause === Cause.Timer && held._origin !== undefined
        ? this._engine?._call(call, undefined, held._origin)
        : call();
    } finally {
      if (this._state === State.Calling) this._state = State.Ready;
    }
  }

  /** If `fn` returned a promise, reports its rejection, and enters Awaiting unless calls may overlap. */
  private _follow(result: unknown, cause: Cause): unknown {
    const { _overlaps: overlaps, _options: options } = this._rules;
    // The caller of `flush` gets the promise. With no `onError`, its rejection is left to that caller alone.
    if (cause === Cause.Flush && overlaps && !this._engine?._onError) return result;
    const settled = adopt(this._timers, result, options?.signal);
    if (!settled || overlaps || this._engine?._isClosed) return result;
    this._state = State.Awaiting;
    settled.then((): void => {
      this._state = State.Ready;
    });
    // A timer's runs never overlap. So the guard's first run returns the promise, and a restart then waits for it.
    const onRun = (guard: Timer): unknown => (guard.runs === 1 ? settled : this._onTimer());
    this._guard = this._timers.after(0, onRun, options);
    this._guard.fire();
    return result;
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

function isZero(ms: number | undefined): boolean {
  return ms !== undefined && waitMicros(ms) === 0;
}

function isSet(timer: Timer | undefined): boolean {
  return timer !== undefined && timer.state === "running";
}
