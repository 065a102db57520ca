import { checkCount, checkFinite, checkFunction, checkOptions } from "../check";
import type { Clock } from "./clock";

/** The options of {@link CounterClock}, which describe the counter. */
export interface CounterClockOptions {
  /** How many times a second the counter ticks. */
  frequency: number;
  /** The counter's width in bits, from 1 to 64, and 32 by default. Its readings may be signed or unsigned. */
  bits?: number | undefined;
}

/**
 * Makes a monotonic clock from a hardware counter that wraps, such as `millis()` or a cycle counter.
 *
 * The clock reads 0 when it is made, adds up no rounding error, and counts suspend if the counter does. It is not a
 * driver, so it cannot wake a scheduler.
 *
 *     counter   65534  65535  0  1  2        16 bits
 *     clock     0      1      2  3  4
 *
 * @example
 * ```ts
 * import { CounterClock } from "@tickwork/core";
 *
 * let counter = 65_000;
 * const clock = new CounterClock(() => counter, { frequency: 1000, bits: 16 });
 * counter = 464; // It has wrapped, a second later.
 * console.log(clock.micros());
 * ```
 *
 * ```text output
 * 1000000
 * ```
 */
export class CounterClock implements Clock {
  /** It is always `"counter"`. */
  readonly name: string = "counter";
  /** The length of one tick, in milliseconds. */
  readonly resolution: number;
  /** Read the clock at least this often, in milliseconds, or a whole wrap goes unseen. */
  readonly maxReadInterval: number;
  private readonly _read: () => number;
  private readonly _frequency: number;
  private readonly _range: number;
  private _reading: number;
  // The time is kept as whole seconds and the ticks left over. Both are exact, so rounding errors cannot add up.
  private _seconds = 0;
  private _ticks = 0;

  /** @param read Returns the counter's present value. */
  constructor(read: () => number, options: CounterClockOptions) {
    const { frequency, bits = 32 } = checkOptions(options) as CounterClockOptions;
    this._read = checkFunction("read", read);
    this._frequency = checkFinite("frequency", frequency, 1e-6);
    checkCount("bits", bits, 1, 64);
    // Math.pow is inexact on Espruino.
    let range = 1;
    for (let bit = 0; bit < bits; bit++) range *= 2;
    this._range = range;
    this.resolution = 1000 / frequency;
    this.maxReadInterval = ((range - 1) * 1000) / frequency;
    this._reading = this._sample();
  }

  /** Reads the counter, and returns the microseconds since the clock was made. */
  micros(): number {
    const reading = this._sample();
    const frequency = this._frequency;
    const change = (reading - this._reading) % this._range;
    const ticks = this._ticks + (change < 0 ? change + this._range : change);
    const seconds = Math.floor(ticks / frequency);
    this._reading = reading;
    this._seconds += seconds;
    this._ticks = ticks - seconds * frequency;
    return this._seconds * 1e6 + (this._ticks * 1e6) / frequency;
  }

  private _sample(): number {
    return checkFinite("read()", this._read());
  }
}
