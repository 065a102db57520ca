import { type Clock, Stopwatch } from "@tickwork/core";
import { checkChoice } from "./shared/checks";
import { divideHalfUp, unsigned, WRAP } from "./shared/integers";
import { type TimeUnit, UNIT_NANOS, UNITS } from "./shared/time-units";
import { wholeTicks } from "./shared/uptime";
import { Time } from "./sming-time";

const MARGIN_MS = 250;

/** Sming's PolledTimer, on a 32-bit counter of `megahertz`. It starts when it is made. */
abstract class PolledTimer {
  private readonly _watch: Stopwatch;
  private readonly _unit: TimeUnit;
  private readonly _isPeriodic: boolean;
  private readonly _megahertz: number;
  /** Ticks in a thousand units, which is whole even for nanoseconds. */
  private readonly _scale: number;
  /** In ticks; Infinity never expires. */
  private _interval = 0;
  /** The ticks of the periods that have been reported since the start. */
  private _served = 0;

  constructor(clock: Clock, unit: TimeUnit, interval: number | Time, isPeriodic: boolean, megahertz: number) {
    this._watch = new Stopwatch(clock);
    this._scale = (UNIT_NANOS[checkChoice("unit", unit, UNITS)] as number) * megahertz;
    this._unit = unit;
    this._isPeriodic = isPeriodic;
    this._megahertz = megahertz;
    this.reset(interval);
  }

  /** Starts again with the same interval. It does not undo `cancel`. */
  start(): void {
    this._watch.restart();
    this._served = 0;
  }

  /** Starts again. Beyond `maxInterval()` it returns false, and the timer never expires. */
  reset(interval: number | Time): boolean {
    if (typeof interval === "object" && interval?.as) {
      return this.resetTicks(divideHalfUp(interval.as("nanoseconds").time * this._megahertz, 1000));
    }
    return this.resetTicks(divideHalfUp(unsigned("interval", interval as number) * this._scale, 1000));
  }

  /** Is `reset`, with the interval in ticks. A tick is 1 µs, or 12.5 ns for a `CpuCycleTimer`. */
  resetTicks(ticks: number): boolean {
    const interval = unsigned("ticks", ticks);
    this._interval = interval > this._maxTicks() ? Infinity : interval;
    this.start();
    return this.canExpire();
  }

  /** It never expires until `reset`. */
  cancel(): void {
    this._interval = Infinity;
  }

  /** A one-shot stays true. A periodic timer is true once, however many periods passed, and keeps its grid. */
  expired(): boolean {
    const elapsed = this.elapsedTicks();
    if (elapsed < this._interval) return false;
    if (this._isPeriodic && this._interval) this._served += elapsed - (elapsed % this._interval);
    return true;
  }

  /** Returns the ticks since the start. A periodic timer counts from the last period that `expired` reported. */
  elapsedTicks(): number {
    return wholeTicks(this._watch, this._megahertz * 1000) - this._served;
  }

  /** Returns the ticks left, or Infinity if it cannot expire. */
  remainingTicks(): number {
    return Math.max(0, this._interval - this.elapsedTicks());
  }

  /** Returns `elapsedTicks` as a time, to the nearest unit. */
  elapsedTime(): Time {
    return this._toTime(this.elapsedTicks());
  }

  /** Returns the time left, to the nearest unit, so it can be 0 before the expiry. */
  remainingTime(): Time {
    return this._toTime(this.remainingTicks());
  }

  /** Returns false once it has been cancelled, or given an interval that is too long. */
  canExpire(): boolean {
    return this._interval < Infinity;
  }

  /** False for an interval of 0, which is always expired. */
  canWait(): boolean {
    return this._interval > 0;
  }

  /** The counter's range less the margin, rounded down so that `reset` takes it. */
  maxInterval(): Time {
    return new Time(this._unit, (this._maxTicks() * 1000) / this._scale);
  }

  /** Returns the 250 ms by which the longest interval falls short of the counter's range. */
  margin(): Time {
    return new Time("milliseconds", MARGIN_MS).as(this._unit);
  }

  /** Returns the unit of its times. */
  unit(): TimeUnit {
    return this._unit;
  }

  private _maxTicks(): number {
    return WRAP - 1 - MARGIN_MS * 1000 * this._megahertz;
  }

  private _toTime(ticks: number): Time {
    return new Time(this._unit, divideHalfUp(ticks * 1000, this._scale));
  }
}

/** The same as {@link OneShotFastMs}, in a unit of your choice. */
export class OneShotElapseTimer extends PolledTimer {
  constructor(clock: Clock, unit: TimeUnit, interval: number | Time = 0) {
    super(clock, unit, interval, false, 1);
  }
}

/**
 * Sming's polled one-shot timer, in milliseconds. It starts when it is made. New code can use the core's
 * `Countdown`.
 *
 * Unlike in the original, a cancelled one-shot never expires and has Infinity remaining, and an interval that is
 * too long is never taken for a short one.
 *
 * @example
 * ```ts
 * import { OneShotFastMs } from "@tickwork/compat/sming-polled";
 * import { clock } from "@tickwork/node";
 *
 * const limit = new OneShotFastMs(clock, 100);
 * export function loop() {
 *   if (limit.expired()) console.log("too late");
 * }
 * ```
 */
export class OneShotFastMs extends PolledTimer {
  constructor(clock: Clock, interval: number | Time = 0) {
    super(clock, "milliseconds", interval, false, 1);
  }
}

/** The same as {@link OneShotFastMs}, in microseconds. */
export class OneShotFastUs extends PolledTimer {
  constructor(clock: Clock, interval: number | Time = 0) {
    super(clock, "microseconds", interval, false, 1);
  }
}

/**
 * Sming's polled periodic timer, in milliseconds. It starts when it is made. New code can use the core's
 * `Interval`.
 */
export class PeriodicFastMs extends PolledTimer {
  constructor(clock: Clock, interval: number | Time = 0) {
    super(clock, "milliseconds", interval, true, 1);
  }
}

/** The same as {@link PeriodicFastMs}, in microseconds. */
export class PeriodicFastUs extends PolledTimer {
  constructor(clock: Clock, interval: number | Time = 0) {
    super(clock, "microseconds", interval, true, 1);
  }
}

/** Sming's timer for measuring, in microseconds. New code can use the core's `Stopwatch`. */
export class ElapseTimer extends OneShotFastUs {}

/**
 * A polled one-shot in nanoseconds, with the 12.5 ns ticks of an 80 MHz processor. It is only as fine as its clock.
 */
export class CpuCycleTimer extends PolledTimer {
  constructor(clock: Clock, interval: number | Time = 0) {
    super(clock, "nanoseconds", interval, false, 80);
  }
}
