import { checkChoice } from "./shared/checks";
import { divideHalfUp, pad, unsigned, WRAP } from "./shared/integers";
import { SUFFIXES, type TimeUnit, UNIT_NANOS, UNITS } from "./shared/time-units";

export type { TimeUnit };

/** Converts a time to another unit. The result is whole, with a half rounded up. */
export function convert(time: number, from: TimeUnit, to: TimeUnit): number {
  const whole = unsigned("time", time);
  const fromNanos = UNIT_NANOS[checkChoice("from", from, UNITS)] as number;
  const toNanos = UNIT_NANOS[checkChoice("to", to, UNITS)] as number;
  return fromNanos < toNanos ? divideHalfUp(whole, toNanos / fromNanos) : whole * (fromNanos / toNanos);
}

/** Sming's namespace of units. */
export const NanoTime = {
  Nanoseconds: "nanoseconds",
  Microseconds: "microseconds",
  Milliseconds: "milliseconds",
  Seconds: "seconds",
  Minutes: "minutes",
  Hours: "hours",
  Days: "days",
  convert,
} as const;

/**
 * Sming's `NanoTime::Time`: a whole number of one unit. It prints as `250ms`, and is that number in arithmetic.
 *
 * @example
 * ```ts
 * import { Time } from "@tickwork/compat/sming-time";
 *
 * console.log(`${new Time("milliseconds", 90_061_001).value()}`);
 * ```
 *
 * ```text output
 * 1d 01:01:01.001
 * ```
 */
export class Time {
  /** The unit that `time` counts. */
  readonly unit: TimeUnit;
  /** How many of the unit there are. */
  time: number;

  constructor(unit: TimeUnit, time: number) {
    checkChoice("unit", unit, UNITS);
    this.unit = unit;
    this.time = unsigned("time", time);
  }

  /** Converts it to the nearest whole number of another unit. */
  as(unit: TimeUnit): Time {
    return new Time(unit, convert(this.time, this.unit, unit));
  }

  /** The original's `+=`. A plain number is in this time's unit. */
  add(other: Time | number): this {
    const amount = typeof other === "object" && other?.as ? other.as(this.unit).time : (other as number);
    this.time += unsigned("time", amount);
    return this;
  }

  /** Splits it into days, hours and so on. */
  value(): TimeValue {
    return new TimeValue(this.unit, this.time);
  }

  /** Returns `time`, so that it is a number in arithmetic. */
  valueOf(): number {
    return this.time;
  }

  /** Returns the number with its unit, such as `250ms`. */
  toString(): string {
    return `${this.time}${SUFFIXES[UNITS.indexOf(this.unit)]}`;
  }
}

/** A time split into fields. It prints as `1d 01:01:01.001`. */
export class TimeValue {
  /** The unit that the time was given in. Finer fields are 0. */
  readonly unit: TimeUnit;
  /** Whether the time was Infinity, or 2^32 - 1, where a 32-bit source saturates. */
  readonly overflow: boolean;
  /** The whole days. */
  readonly days: number;
  /** The hours, from 0 to 23. */
  readonly hours: number;
  /** The minutes, from 0 to 59. */
  readonly minutes: number;
  /** The seconds, from 0 to 59. */
  readonly seconds: number;
  /** The milliseconds, from 0 to 999. */
  readonly milliseconds: number;
  /** The microseconds, from 0 to 999. */
  readonly microseconds: number;
  /** The nanoseconds, from 0 to 999. */
  readonly nanoseconds: number;

  constructor(unit: TimeUnit, time: number) {
    const first = checkChoice("unit", unit, UNITS);
    let rest = unsigned("time", time);
    this.unit = unit;
    this.overflow = rest === WRAP - 1 || rest === Infinity;
    if (rest === Infinity) rest = 0;
    const take = (index: number, radix: number): number => {
      if (index < first) return 0;
      const field = rest % radix;
      rest = (rest - field) / radix;
      return field;
    };
    this.nanoseconds = take(0, 1000);
    this.microseconds = take(1, 1000);
    this.milliseconds = take(2, 1000);
    this.seconds = take(3, 60);
    this.minutes = take(4, 60);
    this.hours = take(5, 24);
    this.days = rest;
  }

  /** Returns text such as `1d 01:01:01.001`, or `(OVF)` after an overflow. */
  toString(): string {
    if (this.overflow) return "(OVF)";
    let text = this.days ? `${this.days}d ` : "";
    text += `${pad(this.hours, 100)}:${pad(this.minutes, 100)}:${pad(this.seconds, 100)}`;
    if (UNITS.indexOf(this.unit) < 3) text += `.${pad(this.milliseconds, 1000)}`;
    if (this.microseconds || this.nanoseconds) text += pad(this.microseconds, 1000);
    return this.nanoseconds ? text + pad(this.nanoseconds, 1000) : text;
  }
}
