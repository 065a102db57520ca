import { type Clock, Stopwatch } from "@tickwork/core";
import { checkNumber, refuse } from "@tickwork/core/host";
import { checkChoice } from "./shared/checks";
import { signedCount } from "./shared/integers";
import { wholeMicros } from "./shared/uptime";

/** The unit for a duration in minutes. */
export const MINUTE = "MINUTE";
/** The unit for a duration in seconds. */
export const SECOND = "SECOND";
/** The unit for a duration in milliseconds, which is the default. */
export const MILLISECOND = "MILLISECOND";
/** The unit for a duration in microseconds. */
export const MICROSECOND = "MICROSECOND";
/** The `runAmount` that has no end, which is the default. */
export const INFINITE = -1;

/** The unit of a {@link TimerKernel}'s duration. */
export type TimerKernelUnit = "MINUTE" | "SECOND" | "MILLISECOND" | "MICROSECOND";

const UNITS: readonly TimerKernelUnit[] = [MINUTE, SECOND, MILLISECOND, MICROSECOND];
const UNIT_MICROS: Record<TimerKernelUnit, number> = {
  MINUTE: 6e7,
  SECOND: 1e6,
  MILLISECOND: 1e3,
  MICROSECOND: 1,
};

interface Channel {
  stamp: number;
  /** Expiries, or full cycles of the toggle. */
  count: number;
}

/**
 * MrDev-5000's TimerKernel: an expiry and a toggle, which are independent and take their settings with every poll.
 * New code can use the core's `Interval` and `Cycle`.
 *
 * Unlike in the original, an expiry takes one poll and not two, an amount of N gives N runs and not 2N−1, 1.5 ms is
 * not cut to 1, there is no 71-minute limit, and a negative duration throws.
 *
 * @example
 * ```ts
 * import { SECOND, TimerKernel } from "@tickwork/compat/timer-kernel";
 * import { clock } from "@tickwork/node";
 *
 * const kernel = new TimerKernel(clock);
 * export function loop() {
 *   if (kernel.hasExpired(1.5, SECOND, 3)) console.log("one of three");
 * }
 * ```
 */
export class TimerKernel {
  private readonly _uptime: Stopwatch;
  private _expiry: Channel;
  private _toggle: Channel;
  private _level = false;

  constructor(clock: Clock) {
    this._uptime = new Stopwatch(clock);
    this._expiry = { stamp: 0, count: 0 };
    this._toggle = { stamp: 0, count: 0 };
  }

  /** True once each `duration`, `runAmount` times. A negative amount has no end. */
  hasExpired(duration: number, unit: TimerKernelUnit = MILLISECOND, runAmount: number = INFINITE): boolean {
    const expired = this._poll(this._expiry, duration, unit, runAmount);
    if (expired) this._expiry.count++;
    return expired;
  }

  /** A level that starts false and flips each `duration`, for `runAmount` full cycles. */
  toggleState(duration: number, unit: TimerKernelUnit = MILLISECOND, runAmount: number = INFINITE): boolean {
    if (this._poll(this._toggle, duration, unit, runAmount)) {
      if (this._level) this._toggle.count++;
      this._level = !this._level;
    }
    return this._level;
  }

  /** Resets both the expiry and the toggle. */
  resetTimer(): void {
    this.resetHasExpired();
    this.resetToggleState();
  }

  /** Starts the expiry again from now, with no runs counted. */
  resetHasExpired(): void {
    this._expiry = { stamp: wholeMicros(this._uptime), count: 0 };
  }

  /** Starts the toggle again from now, false and with no cycles counted. */
  resetToggleState(): void {
    this._toggle = { stamp: wholeMicros(this._uptime), count: 0 };
    this._level = false;
  }

  private _poll(channel: Channel, duration: number, unit: TimerKernelUnit, runAmount: number): boolean {
    if (checkNumber("duration", duration) < 0) refuse(RangeError, "duration", "at least 0", duration);
    checkChoice("unit", unit, UNITS);
    const period = Math.floor(duration * UNIT_MICROS[unit] + 0.5);
    // The limit is an equality, as in the original: one lowered below the count is never met.
    if (signedCount("runAmount", runAmount) === channel.count || !runAmount || !period) return false;
    const now = wholeMicros(this._uptime);
    if (now - channel.stamp < period) return false;
    channel.stamp = now;
    return true;
  }
}
