import { type Clock, Stopwatch } from "@tickwork/core";
import { checkCount, checkFinite, refuse } from "@tickwork/core/host";
import { pad, signed, wrap32 } from "./shared/integers";
import { wholeMicros, wholeMillis } from "./shared/uptime";

/** Rob Tillaart's timing: a settable 32-bit count that reads 0 when it is made. */
abstract class Timing {
  private readonly _uptime: Stopwatch;
  private readonly _perSecond: number;
  private _offset = 0;

  constructor(clock: Clock, perSecond: number) {
    this._uptime = new Stopwatch(clock);
    this._perSecond = perSecond;
  }

  /** Returns the count, in the unit that the class is named for. It wraps at 2^32. */
  now(): number {
    return wrap32(this._raw() - this._offset);
  }

  /** Makes `now()` read `value`. */
  set(value = 0): void {
    this._offset = wrap32(this._raw() - whole(value));
  }

  /** Moves the reading forward, or back for a negative value. */
  add(value: number): void {
    this._offset = wrap32(this._offset - whole(value));
  }

  /** The time since construction less the reading, modulo 2^32. */
  getOffset(): number {
    return this._offset;
  }

  /** Returns the count in seconds, with a fraction. */
  toSeconds(): number {
    return this._micros() / 1e6;
  }

  /** HH:MM:SS with up to 6 decimals, truncated. Unlike `formatClock` it has no days: the hours go past 24. */
  toClock(decimals = 0): string {
    if (checkCount("decimals", decimals, 0) > 6) refuse(RangeError, "decimals", "at most 6", decimals);
    const micros = this._micros();
    const fraction = micros % 1e6;
    const seconds = (micros - fraction) / 1e6;
    const hours = Math.floor(seconds / 3600);
    const text = `${hours < 10 ? "0" : ""}${hours}:${pad(Math.floor(seconds / 60) % 60, 100)}:${pad(seconds % 60, 100)}`;
    return decimals ? `${text}.${pad(fraction, 1e6).slice(0, decimals)}` : text;
  }

  /** The reading in microseconds. That of Seconds includes the milliseconds of the second under way. */
  private _micros(): number {
    if (this._perSecond > 1) return this.now() * (1e6 / this._perSecond);
    const ms = wholeMillis(this._uptime);
    return wrap32(Math.floor(ms / 1000) - this._offset) * 1e6 + (ms % 1000) * 1000;
  }

  private _raw(): number {
    if (this._perSecond > 1000) return wholeMicros(this._uptime);
    return Math.floor(wholeMillis(this._uptime) / (1000 / this._perSecond));
  }
}

function whole(value: number): number {
  return wrap32(signed("value", checkFinite("value", value, -Infinity)));
}

/** The same as {@link MilliSeconds}, in microseconds. It wraps after 71.6 minutes. */
export class MicroSeconds extends Timing {
  constructor(clock: Clock) {
    super(clock, 1e6);
  }
}

/**
 * From Rob Tillaart's timing: a 32-bit count of milliseconds that reads 0 when it is made, and can be set. New code
 * can use the core's `Stopwatch` and `formatClock`.
 *
 * Unlike in the original, `toSeconds()` is right on all three classes, and all three have `toClock`.
 *
 * @example
 * ```ts
 * import { MilliSeconds } from "@tickwork/compat/timing";
 * import { clock } from "@tickwork/node";
 *
 * const uptime = new MilliSeconds(clock);
 * console.log(uptime.now(), uptime.toClock(3));
 * ```
 */
export class MilliSeconds extends Timing {
  constructor(clock: Clock) {
    super(clock, 1000);
  }
}

/**
 * The same as {@link MilliSeconds}, in seconds. It ticks on whole seconds since it was made, whenever it was set,
 * and `toSeconds()` includes the fraction. Unlike the original, it counts on through the wrap of the milliseconds.
 */
export class Seconds extends Timing {
  constructor(clock: Clock) {
    super(clock, 1);
  }
}
