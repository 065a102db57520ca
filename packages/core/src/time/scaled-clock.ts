import { checkClock, checkFinite } from "../check";
import type { Writable } from "../writable";
import type { Alarm, Clock, Driver, NamedDriver } from "./clock";

/**
 * A clock that runs faster or slower than its source, or stands still: for slow motion, fast forward or a pause
 * menu.
 *
 * It changes the speed of everything built on it, schedulers too. It starts at the reading of its source, and
 * counts suspend if the source does. If the source is a clock and not a driver, nothing wakes a scheduler, so call
 * its `tick()` yourself.
 *
 *     source   0    100  200  300  400  500
 *              rate 1    paused    rate 2
 *     scaled   0    100  200  200  200  400
 *
 * @example
 * ```ts
 * import { clock, ScaledClock, Scheduler } from "@tickwork/node";
 *
 * const game = new ScaledClock(clock, 10);
 * new Scheduler(game).after(1000, () => console.log("a second of the game, in 100 ms"));
 * ```
 */
export class ScaledClock implements NamedDriver {
  /** It is always `"scaled"`. */
  readonly name: string = "scaled";
  /** The resolution of the source in milliseconds, or 0.001 if the source states none. */
  readonly resolution: number;
  /** How many times as fast as its source the clock runs. A pause does not change this. */
  readonly rate: number;
  private readonly _clock: Clock & Partial<Driver>;
  private _paused = false;
  // These are the readings of the source and of this clock at the last change of speed.
  private _since: number;
  private _origin: number;
  /** Each pending alarm has a function here, which sets it again after a change of speed. */
  private _rearms: (() => void)[] = [];

  /**
   * @param driver The source of time.
   * @param rate The speed at the start, as for {@link setRate}.
   */
  constructor(driver: Clock | Driver, rate = 1) {
    this._clock = checkClock(driver);
    this.rate = checkFinite("rate", rate, 0);
    this.resolution = driver.resolution || 0.001;
    this._origin = this._since = driver.micros();
  }

  /** Returns the scaled time, in microseconds. */
  micros(): number {
    return this._scale(this._clock.micros());
  }

  /** Sets the speed from now on, which must be finite and 0 or more. The time does not jump. */
  setRate(rate: number): void {
    this._change(checkFinite("rate", rate, 0), this._paused);
  }

  /**
   * Stops the time, and keeps the rate. A timer on a paused clock is still running, so it keeps the process alive.
   */
  pause(): void {
    this._change(this.rate, true);
  }

  /** Lets the time go on from where it was paused. */
  resume(): void {
    this._change(this.rate, false);
  }

  /** Makes an alarm that follows each change of speed. A scheduler calls this. */
  createAlarm(wake: () => void): Alarm {
    const source = this._clock.createAlarm?.(wake);
    let rearm: () => void;
    const forget = (): void => {
      this._rearms = this._rearms.filter((other) => other !== rearm);
    };
    return {
      ...source,
      set: (atMicros: number, keepAlive: boolean): void => {
        forget();
        rearm = (): void => source?.set(this._unscale(atMicros), keepAlive);
        this._rearms.push(rearm);
        rearm();
      },
      clear: (): void => {
        forget();
        source?.clear();
      },
    };
  }

  private _scale(sourceMicros: number): number {
    return this._origin + (this._paused ? 0 : (sourceMicros - this._since) * this.rate);
  }

  /** Returns the first whole microsecond of the source at which this clock has reached `micros`. */
  private _unscale(micros: number): number {
    const ahead = micros - this._origin;
    const at = Math.floor(this._since + (ahead > 0 ? ahead / (this._paused ? 0 : this.rate) : ahead));
    return ahead > 0 && this._scale(at) < micros ? at + 1 : at;
  }

  private _change(rate: number, paused: boolean): void {
    const now = this._clock.micros();
    this._origin = this._scale(now);
    this._since = now;
    this._paused = paused;
    (this as Writable<ScaledClock>).rate = rate;
    for (const rearm of this._rearms) rearm();
  }
}
