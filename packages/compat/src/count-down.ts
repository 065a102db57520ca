import { type Clock, Stopwatch } from "@tickwork/core";
import { checkChoice } from "./shared/checks";
import { unsigned } from "./shared/integers";
import { wholeMicros, wholeMillis } from "./shared/uptime";

/** The resolution at which a tick is a microsecond. */
export const MICROS = "MICROS";
/** The resolution at which a tick is a millisecond, which is the default. */
export const MILLIS = "MILLIS";
/** The resolution at which a tick is a second. */
export const SECONDS = "SECONDS";
/** The resolution at which a tick is a minute. */
export const MINUTES = "MINUTES";

/** The length of a {@link CountDown}'s tick. */
export type CountDownResolution = "MICROS" | "MILLIS" | "SECONDS" | "MINUTES";

const RESOLUTIONS: readonly CountDownResolution[] = [MICROS, MILLIS, SECONDS, MINUTES];
/** Readings in one tick: of microseconds for the first, and of milliseconds for the rest. */
const TICK_LENGTHS: readonly number[] = [1, 1, 1000, 60_000];

/**
 * Rob Tillaart's CountDown: whole ticks, rounded up, that reach 0 at the deadline. New code can use the core's
 * `Countdown`.
 *
 * Unlike in the original, `restart()` after `resume()` uses the first length, and a count ends however long it is
 * and however late it is polled.
 *
 * @example
 * ```ts
 * import { CountDown, SECONDS } from "@tickwork/compat/count-down";
 * import { clock } from "@tickwork/node";
 *
 * const egg = new CountDown(clock, SECONDS);
 * egg.start(180);
 * console.log(egg.remaining(), "seconds left");
 * ```
 */
export class CountDown {
  /** The resolution at which a tick is a microsecond. */
  static readonly MICROS = "MICROS";
  /** The resolution at which a tick is a millisecond. */
  static readonly MILLIS = "MILLIS";
  /** The resolution at which a tick is a second. */
  static readonly SECONDS = "SECONDS";
  /** The resolution at which a tick is a minute. */
  static readonly MINUTES = "MINUTES";
  private readonly _uptime: Stopwatch;
  private _unit = 0;
  /** The length that `restart` goes back to. */
  private _ticks = 0;
  /** What was left at the stamp, or is left while stopped. */
  private _left = 0;
  private _stamp = 0;
  private _running = false;

  constructor(clock: Clock, resolution: CountDownResolution = MILLIS) {
    this._uptime = new Stopwatch(clock);
    this.setResolution(resolution);
  }

  /** Sets the length of a tick. That ends a running count, and a stopped one keeps its number in the new unit. */
  setResolution(resolution: CountDownResolution = MILLIS): void {
    this._unit = checkChoice("resolution", resolution, RESOLUTIONS);
    this._ticks = 0;
    if (this._running) this._left = 0;
  }

  /** Returns the length of a tick. */
  resolution(): CountDownResolution {
    return RESOLUTIONS[this._unit] as CountDownResolution;
  }

  /** Returns the resolution as a letter: `"u"`, `"m"`, `"s"` or `"M"`. */
  getUnits(): string {
    return "umsM".charAt(this._unit);
  }

  /** Starts counting down from `ticks`, and returns true. */
  start(ticks: number): boolean;
  /** Switches to MINUTES, or with `seconds` to SECONDS. Past 2^32 ms it starts that maximum and returns false. */
  start(days: number, hours: number, minutes: number, seconds?: number): boolean;
  start(first: number, hours?: number, minutes?: number, seconds?: number): boolean {
    if (hours === undefined && minutes === undefined && seconds === undefined) {
      this._ticks = unsigned("ticks", first);
      this.restart();
      return true;
    }
    const allHours = unsigned("days", first) * 24 + unsigned("hours", hours as number);
    const allMinutes = allHours * 60 + unsigned("minutes", minutes as number);
    return seconds === undefined
      ? this._startClamped(MINUTES, allMinutes, 71_582)
      : this._startClamped(SECONDS, allMinutes * 60 + unsigned("seconds", seconds), 4_294_967);
  }

  /** Freezes the rounded-up remainder, so each stop gives back the part of a tick that had run. */
  stop(): void {
    this._left = this.remaining();
    this._running = false;
  }

  /** Goes on from where `stop` left it. */
  resume(): void {
    if (!this._running) this._run(this._left);
  }

  /** The old name of `resume`. */
  cont(): void {
    this.resume();
  }

  /** Starts the whole length again. */
  restart(): void {
    this._run(this._ticks);
  }

  /** Returns the ticks left, rounded up. */
  remaining(): number {
    if (!this._running) return this._left;
    const left = this._left - Math.floor((this._now() - this._stamp) / (TICK_LENGTHS[this._unit] as number));
    if (left > 0 && this._left) return left;
    this._running = false;
    this._left = 0;
    return 0;
  }

  /** Returns whether it is counting, and has not yet reached 0. */
  isRunning(): boolean {
    return this.remaining() > 0 && this._running;
  }

  /** Returns the opposite of `isRunning`. */
  isStopped(): boolean {
    return !this.isRunning();
  }

  private _now(): number {
    return this._unit ? wholeMillis(this._uptime) : wholeMicros(this._uptime);
  }

  private _run(ticks: number): void {
    this._left = ticks;
    this._stamp = this._now();
    this._running = true;
  }

  private _startClamped(resolution: CountDownResolution, ticks: number, most: number): boolean {
    this.setResolution(resolution);
    this.start(Math.min(ticks, most));
    return ticks <= most;
  }
}
