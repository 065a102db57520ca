import { refuse } from "../check";
import { waitMicros } from "./micros";
import type { Policy } from "./policy";

/**
 * What a series does about the periods that passed during a stall. Here it stalls until 35 ms, on a 10 ms period:
 *
 *     deadlines   10   20   30        40   50
 *     "skip"                  35      40   50     one run; the phase is kept
 *     "burst"                 35×3    40   50     every run is made up
 *     "delay"                 35        45   55   one run; the series starts again from it
 *
 * Lateness of less than a period moves no deadline.
 */
export type MissedPolicy = "skip" | "burst" | "delay";

/** The options that {@link Scheduler.every} and {@link Interval} share. */
export interface SeriesOptions {
  /** How many runs there are, with no limit by default. Dropped periods do not count, and 0 never runs. */
  count?: number | undefined;
  /**
   * Makes the first run due at once rather than after a period. It cannot go with `delay`, and a restart ignores
   * it.
   */
  immediate?: boolean | undefined;
  /**
   * The milliseconds before the first run, which is one period by default. The later deadlines count from that
   * run's. It cannot go with `immediate`, and a restart ignores it.
   */
  delay?: number | undefined;
  /** What to do about the periods that passed during a stall. It is `"skip"` by default. */
  missed?: MissedPolicy | undefined;
}

/**
 * The state from which `every`, Interval and FixedStep compute their deadlines. `_deadline` is always
 * `start + round(_index × _period)`, so rounding errors never add up. The start itself need not be stored.
 */
export interface Series {
  /** The period in milliseconds, not rounded. */
  _period: number;
  /** How many periods lie between the start and the next deadline. */
  _index: number;
  /** The next deadline, in microseconds. */
  _deadline: number;
  /** The deadline before the next one, or the start if there has been none. */
  _last: number;
}

export function checkPolicy(missed: MissedPolicy = "skip"): Policy {
  const policy = ["skip", "burst", "delay"].indexOf(missed);
  if (policy < 0) refuse(RangeError, "missed", "skip, burst or delay", missed);
  return policy;
}

/** Returns the microseconds from the next deadline to the one that is `periods` periods after it. */
function span(series: Series, periods: number): number {
  const { _index: index, _period: period } = series;
  return periods && waitMicros((index + periods) * period) - waitMicros(index * period);
}

export function startSeries(series: Series, now: number, immediate?: boolean): void {
  series._last = now;
  series._index = immediate ? 0 : 1;
  series._deadline = now + waitMicros(series._index * series._period);
}

/** Counts the deadlines after the next one that have passed as well. Call it only when the next one is due. */
export function countMissed(series: Series, now: number): number {
  // Deadlines are rounded to microseconds and this quotient is not, so it can be one too high or too low.
  const periods = Math.floor((now - series._deadline) / (series._period * 1000));
  if (now >= series._deadline + span(series, periods + 1)) return periods + 1;
  return now < series._deadline + span(series, periods) ? periods - 1 : periods;
}

/** Moves the series past one run. It drops `missed` deadlines, and the one after them becomes `_last`. */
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
