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

export interface IntervalOptions extends SeriesOptions, PausedOptions {}

/** Interval as a board loads it. printed.ts adds what `console.log` shows. */
class PlainInterval extends PausableTime {
  /** @internal */ declare _period: number;
  /** @internal */ declare _index: number;
  /** @internal */ declare _deadline: number;
  /** @internal */ declare _last: number;
  private readonly _policy: Policy;
  /** Microseconds from the start to the first run, unless that is a period. */
  declare private _delay: number | undefined;
  declare private _count: number;
  /** @internal */ declare _left: number;
  /** Polls that were true so far. `reset` puts it back to 0, and `restart` does not. */
  readonly runs: number = 0;
  /** Periods dropped just before the latest run. */
  readonly missed: number = 0;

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

  /** True once a period. */
  poll(): boolean {
    // An interpreter pays for each call made and all text passed over, so the rest is kept out of here.
    const now = this._clock.micros() - this._origin;
    return now >= this._deadline && this._serve(now);
  }

  /** Milliseconds until a poll is true: never negative, frozen while paused, and Infinity with no runs left. */
  remaining(): number {
    return this._left ? Math.max(0, this._deadline - this._elapsedMicros()) / 1000 : Infinity;
  }

  /** Starts a full period from now, with the count refilled. `ms` replaces the period. */
  restart(ms: number = this._period): void {
    this._period = checkPeriod(ms);
    this._startOver(false);
    this._left = this._count;
    startSeries(this, 0);
  }

  /** Puts it back at its start, and paused: no runs so far, and the first as `delay` or `immediate` had it. */
  reset(): void {
    this._startOver(true);
    this._left = this._count;
    (this as Writable<PlainInterval>).runs = (this as Writable<PlainInterval>).missed = 0;
    this._planFirstRun();
  }

  /** The next deadline becomes the last one plus `ms`, or now if that has passed. */
  setPeriod(ms: number): void {
    this._period = checkPeriod(ms);
    retime(this, ms, this._elapsedMicros());
  }

  /** Sets the runs still to come, and the count that a restart refills. */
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
