import { checkCount, checkDelay, checkOptions, checkPeriod, refuse } from "../check";
import type { Clock } from "../time/clock";
import { waitMicros } from "../time/micros";
import { Policy } from "../time/policy";
import {
  checkPolicy,
  countMissed,
  retime,
  type SeriesOptions,
  startSeries,
  stepSeries,
} from "../time/series";
import type { Writable } from "../writable";
import { PausableTime, type PausedOptions } from "./pausable-time";

/** The options of {@link Interval}. */
export interface IntervalOptions extends SeriesOptions, PausedOptions {}

/** This is the Interval that a board loads. The exported one, in printed.ts, adds what `console.log` shows. */
class PlainInterval extends PausableTime {
  /** @internal */ declare _period: number;
  /** @internal */ declare _index: number;
  /** @internal */ declare _deadline: number;
  /** @internal */ declare _last: number;
  private readonly _policy: Policy;
  /** The microseconds from the start to the first run, or undefined if the first run comes after one period. */
  declare private _delay: number | undefined;
  declare private _count: number;
  /** @internal */ declare _left: number;
  /** How many polls have been true. `reset` puts it back to 0, and `restart` does not. */
  readonly runs: number = 0;
  /** How many periods were dropped just before the latest run. */
  readonly missed: number = 0;

  /** @param ms The period in milliseconds, at least 0.001. */
  constructor(clock: Clock, ms: number, options?: IntervalOptions) {
    super(clock, options);
    const { count = Infinity, delay, immediate, missed } = checkOptions(options);
    this._period = checkPeriod(ms);
    this._policy = checkPolicy(missed);
    this.setCount(count);
    if (delay === undefined) this._delay = immediate ? 0 : undefined;
    else if (immediate) refuse(RangeError, "delay", "left out when immediate is true", delay);
    else this._delay = waitMicros(checkDelay(delay));
    this._planFirstRun();
  }

  /** Returns true once for each period. It reads the clock once, and creates no object. */
  poll(): boolean {
    // Espruino spends time on each call and on source text that it skips, so the work of a run is in another
    // method.
    const now = this._clock.micros() - this._origin;
    return now >= this._deadline && this._serve(now);
  }

  /**
   * Returns the milliseconds until a poll is true. That is never negative, stands still during a pause, and is
   * Infinity when no runs are left.
   */
  remaining(): number {
    return this._left ? Math.max(0, this._deadline - this._elapsedMicros()) / 1000 : Infinity;
  }

  /** Starts a full period from now, even if it was paused, and refills the count. `ms` replaces the period. */
  restart(ms: number = this._period): void {
    this._period = checkPeriod(ms);
    this._startOver(false);
    this._left = this._count;
    startSeries(this, 0);
  }

  /** Puts it back at its start and pauses it there. `runs` is 0 again, and `delay` or `immediate` applies again. */
  reset(): void {
    this._startOver(true);
    this._left = this._count;
    (this as Writable<PlainInterval>).runs = (this as Writable<PlainInterval>).missed = 0;
    this._planFirstRun();
  }

  /** Changes the period. The next deadline becomes the last one plus `ms`, or now if that has passed. */
  setPeriod(ms: number): void {
    this._period = checkPeriod(ms);
    retime(this, ms, this._elapsedMicros());
  }

  /** Sets how many runs are still to come, which is also the count that a restart refills. */
  setCount(count: number): void {
    this._count = this._left = checkCount("count", count, 0);
  }

  private _planFirstRun(): void {
    startSeries(this, this._delay || 0, this._delay !== undefined);
  }

  private _serve(now: number): boolean {
    if (this.paused || !this._left) return false;
    const missed = this._policy === Policy.Burst ? 0 : countMissed(this, now);
    if (missed && this._policy === Policy.Delay) startSeries(this, now);
    else stepSeries(this, missed);
    (this as Writable<PlainInterval>).missed = missed;
    (this as Writable<PlainInterval>).runs++;
    this._left--;
    return true;
  }
}

export { PlainInterval as Interval };
