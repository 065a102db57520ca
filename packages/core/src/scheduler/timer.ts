import { checkCount, checkDelay, checkPeriod } from "../check";
import { retime } from "../time/series";
import { checkOpen } from "./cancellation";
import { plan, shift } from "./deadlines";
import { type Engine, nowFor } from "./engine";
import { throwErrors } from "./errors";
import { endIfSpent, run } from "./run";
import { settleSleep } from "./sleep";
import { Flag, has, isLive, isRunning, State, stateOf } from "./state";
import { type Extras, extend, isSeries, Kind, kindOf, makeRare, rareOf } from "./timer-data";

/** A timer is `"done"` after its last run, and `"cancelled"` if it was stopped before that. */
export type TimerState = "running" | "paused" | "done" | "cancelled";

/** A timer's callback. If it returns a promise, the timer does not run again until that has settled. */
export type TimerCallback = (timer: Timer) => unknown;

/**
 * V8 keeps a fraction or a large number in an object of its own, which doubles the garbage collector's work for a
 * timer. So a deadline is stored as two small whole numbers: steps of about 16 ms, and of about a nanosecond. Powers
 * of two keep any deadline exact.
 */
const enum Split {
  Coarse = 16384,
  Fine = 1024,
}

/**
 * A callback that is scheduled. `after`, `at`, `every` and `task` return one, and pass it to the callback too.
 *
 * `cancel`, `pause` and `resume` are safe to repeat, and do nothing in a state where they make no sense. The methods
 * that return a Timer return this one.
 *
 * @example
 * ```ts
 * import { timers } from "@tickwork/node";
 *
 * const watchdog = timers.after(50, () => console.log("No sign of life"));
 * timers.every(20, () => watchdog.restart(), { count: 2 });
 * ```
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the scheduler adds the method where there are symbols
export class Timer {
  /** @internal */ _status: number;
  /** @internal */ _place: number;
  /** @internal The deadline, in two parts. */ _coarse: number;
  /** @internal */ _fine: number;
  /** @internal */ _order: number;
  /** @internal */ _wait: number;
  /** @internal */ readonly _engine: Engine;
  /** @internal */ readonly _callback: TimerCallback;
  /** @internal */ _extras: Extras | undefined;
  /** How many times it has run, counting a run that is under way. A restart does not reset it. */
  readonly runs: number;

  /** @internal */
  constructor(engine: Engine, callback: TimerCallback, wait: number) {
    this._status = State.Done;
    this._place = 0;
    // Once one timer had a fraction in one of these fields, V8 would give that field a heap object in every timer.
    // It does not do so for a field that it has seen hold something other than a number.
    this._coarse = this._fine = this._wait = undefined as never;
    this._coarse = this._fine = 0;
    this._order = 0;
    this._wait = wait;
    this._engine = engine;
    this._callback = callback;
    this._extras = undefined;
    this.runs = 0;
  }

  /** @internal */
  get _deadline(): number {
    return this._coarse * Split.Coarse + this._fine / Split.Fine;
  }

  /** @internal */
  _setDeadline(micros: number): void {
    const coarse = Math.trunc(micros / Split.Coarse);
    this._coarse = coarse;
    this._fine = (micros - coarse * Split.Coarse) * Split.Fine || 0;
  }

  /** Whether it is running, paused or has ended. A timer is still `"running"` during its last callback. */
  get state(): TimerState {
    if (isRunning(this)) return "running";
    if (isLive(this)) return "paused";
    return stateOf(this) === State.Cancelled ? "cancelled" : "done";
  }

  /** How many periods were dropped just before the latest run. */
  get missed(): number {
    return this._extras?._missed || 0;
  }

  /**
   * In the callback, the deadline that is being served, so `now() - due` is how late the run is. Outside it, the next
   * deadline. It is on the scale of the scheduler's `now()`.
   */
  get due(): number {
    if (has(this, Flag.Busy)) return (rareOf(this)?._served ?? this._engine._served) / 1000;
    return (this._deadline + (stateOf(this) === State.Paused ? this._engine._clock.micros() : 0)) / 1000;
  }

  /**
   * The milliseconds to the next run. It is never negative, stands still in a pause, and is 0 once the timer has
   * ended.
   */
  remaining(): number {
    if (!isLive(this) || has(this, Flag.Spent)) return 0;
    return Math.max(0, this._deadline - nowFor(this._engine, this)) / 1000;
  }

  /** Ends the timer. It does nothing to one that has ended. */
  cancel(): void {
    if (!isLive(this)) return;
    this._engine._agenda._end(this, State.Cancelled);
    tellCancelled(this);
  }

  /** Stops the timer and keeps the time left. */
  pause(): void {
    if (!isRunning(this)) return;
    shift(this, -this._engine._clock.micros());
    this._engine._agenda._change(this, State.Paused);
  }

  /** Lets a paused timer go on with the time that it had left. */
  resume(): void {
    if (stateOf(this) !== State.Paused) return;
    shift(this, this._engine._clock.micros());
    this._engine._agenda._change(this, State.Queued);
  }

  /**
   * Starts again from now, from any state, with the count refilled. `ms` replaces the delay or period. A timer whose
   * signal has aborted stays cancelled.
   */
  restart(ms?: number): Timer {
    checkOpen(this._engine);
    if (ms !== undefined) setWait(this, isSeries(kindOf(this)) ? checkPeriod(ms) : checkDelay(ms));
    plan(this, this._engine._clock.micros());
    return start(this);
  }

  /** Changes the period. The next deadline becomes the last one plus `ms`, or now if that has passed. */
  setPeriod(ms: number): Timer {
    checkPeriod(ms);
    const extras = extend(this);
    setWait(this, ms);
    if (!isLive(this)) return this;
    retime(extras, ms, nowFor(this._engine, this));
    if (has(this, Flag.Undecided)) this._status |= Flag.Retimed;
    this._setDeadline(extras._deadline);
    this._engine._agenda._requeue(this);
    return this;
  }

  /**
   * Sets how many runs are still to come, which is also the count that a restart refills. This makes a one-shot
   * repeat. A timer that has ended stays ended.
   */
  setCount(count: number): Timer {
    checkCount("count", count, 0);
    const extras = extend(this);
    const rare = makeRare(this);
    rare._count = rare._left = count;
    if (extras._kind === Kind.Once) {
      extras._kind = Kind.Skip;
      // In its callback, a one-shot is still queued under the deadline that it is serving.
      if (isLive(this) && has(this, Flag.Spent)) {
        this._setDeadline(extras._deadline);
        this._engine._agenda._requeue(this);
      }
      // A shared wake may delay a series by less than a one-shot, so the alarm may now be set too late.
      if (isRunning(this)) this._engine._agenda._wakeBy(this._deadline);
    }
    this._status = count > 0 ? this._status & ~Flag.Spent : this._status | Flag.Spent;
    if (!has(this, Flag.Busy)) endIfSpent(this._engine, this);
    return this;
  }

  /**
   * Runs the callback now, as one of its runs, and starts a new period. It does nothing unless the timer is
   * running. Runs never overlap, so during one it makes the next due at once.
   */
  fire(): void {
    const engine = this._engine;
    if (!isRunning(this) || has(this, Flag.Spent)) return;
    const firstOwnError = engine._failures.length;
    plan(this, engine._clock.micros(), true);
    engine._agenda._requeue(this);
    if (!has(this, Flag.Busy)) run(engine, this, true);
    throwErrors(engine, firstOwnError);
  }

  /** Lets this timer keep the process alive, as it does at first. */
  ref(): Timer {
    this._engine._agenda._setRef(this, true);
    return this;
  }

  /** Lets the process end while this timer is running, on hosts that have such a notion. */
  unref(): Timer {
    this._engine._agenda._setRef(this, false);
    return this;
  }

  /** Whether this timer keeps the process alive whenever it is running. */
  hasRef(): boolean {
    return !has(this, Flag.Unref);
  }
}

export interface Timer {
  /** Cancels the timer, where the host has `using`. */
  [Symbol.dispose](): void;
}

/** Tells a helper or a sleep that waits on this timer, if one does, that it has been cancelled. */
export function tellCancelled(timer: Timer): void {
  if (has(timer, Flag.HearsCancel)) timer._callback(timer);
  else if (has(timer, Flag.Sleep)) settleSleep(timer._engine, timer);
}

function setWait(timer: Timer, ms: number): void {
  timer._wait = ms;
  if (timer._extras) timer._extras._period = ms;
}

/** Sets a timer with a new plan running, from any state, unless its count is 0 or its signal has aborted. */
export function start(timer: Timer): Timer {
  const agenda = timer._engine._agenda;
  const rare = rareOf(timer);
  if (!isLive(timer)) agenda._begin(timer);
  else if (isRunning(timer)) agenda._requeue(timer);
  else agenda._change(timer, State.Queued);
  if (rare) {
    rare._left = rare._count;
    if (rare._link?._watch._signal.aborted) agenda._end(timer, State.Cancelled);
    else if (rare._count === 0) agenda._end(timer, State.Done);
  }
  return timer;
}
