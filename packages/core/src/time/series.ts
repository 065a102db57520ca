import { refuse } from "../check";
import { waitMicros } from "./micros";
import type { Policy } from "./policy";

/**
 * What to do about periods that passed during a stall. After 35 ms on a 10 ms period:
 *
 *     deadlines   10   20   30        40   50
 *     "skip"                  35      40   50     one run; the phase is kept
 *     "burst"                 35×3    40   50     every run is made up
 *     "delay"                 35        45   55   one run; the series starts again from it
 */
export type MissedPolicy = "skip" | "burst" | "delay";

export interface SeriesOptions {
  /** How many runs there are. No limit by default. */
  count?: number | undefined;
  /** Whether the first run is due at once rather than after a period. */
  immediate?: boolean | undefined;
  /** The wait before the first run, in place of a period. The series counts from there. */
  delay?: number | undefined;
  /** "skip" by default. */
  missed?: MissedPolicy | undefined;
}

/**
 * The deadline arithmetic behind `every`, Interval and FixedStep. `_deadline` is always
 * `start + round(_index × _period)`, so rounding never adds up; `start` itself need not be stored.
 */
export interface Series {
  /** In milliseconds, not rounded. */
  _period: number;
  _index: number;
  /** The next deadline, in microseconds. */
  _deadline: number;
  /** The deadline before that, or the start. */
  _last: number;
}

export function checkPolicy(missed: MissedPolicy = "skip"): Policy {
  const policy = ["skip", "burst", "delay"].indexOf(missed);
  if (policy < 0) refuse(RangeError, "missed", "skip, burst or delay", missed);
  return policy;
}

/** Microseconds from the next deadline to the one `periods` after it. */
function span(series: Series, periods: number): number {
  const { _index: index, _period: period } = series;
  return periods && waitMicros((index + periods) * period) - waitMicros(index * period);
}

export function startSeries(series: Series, now: number, immediate?: boolean): void {
  series._last = now;
  series._index = immediate ? 0 : 1;
  series._deadline = now + waitMicros(series._index * series._period);
}

/** For a series that is due: how many deadlines after the next one have passed as well. */
export function countMissed(series: Series, now: number): number {
  // The quotient ignores rounding, so it can be one out either way.
  const periods = Math.floor((now - series._deadline) / (series._period * 1000));
  if (now >= series._deadline + span(series, periods + 1)) return periods + 1;
  return now < series._deadline + span(series, periods) ? periods - 1 : periods;
}

/** Drops `missed` deadlines and serves the one after them, which becomes `_last`. */
export function stepSeries(series: Series, missed: number): void {
  series._last = series._deadline + span(series, missed);
  series._deadline += span(series, missed + 1);
  series._index += missed + 1;
}

/** Makes the next deadline the last one plus `ms`, or now if that has passed. */
export function retime(series: Series, ms: number, now: number): void {
  // An immediate first run has no last deadline to count from, and stays due.
  if (!series._index && series._deadline === series._last) return;
  const deadline = series._last + waitMicros(ms);
  series._index = deadline < now ? 0 : 1;
  series._deadline = Math.max(deadline, now);
}
