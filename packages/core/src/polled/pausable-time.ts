import { checkClock, checkOptions, refuse } from "../check";
import type { Clock } from "../time/clock";
import type { Writable } from "../writable";

/** The option that {@link Interval}, {@link Countdown} and {@link Stopwatch} share. */
export interface PausedOptions {
  /** Makes the timer wait at its start until `resume()`. By default it starts when it is made. */
  paused?: boolean | undefined;
}

/** The base of Countdown, Interval and Stopwatch. It measures elapsed time, and can be paused. */
export class PausableTime {
  /** @internal */
  protected readonly _clock: Clock;
  /** Whether its time stands still. */
  declare readonly paused: boolean;
  /** @internal The elapsed time is the clock's reading less this. During a pause, 0 stands in for the reading. */
  declare protected _origin: number;

  constructor(clock: Clock, options?: PausedOptions) {
    this._clock = checkClock(clock);
    const { paused = false } = checkOptions(options);
    if (paused !== !!paused) refuse(TypeError, "paused", "true or false", paused);
    this._startOver(paused);
  }

  /**
   * Returns the milliseconds since the start or the last restart, less pauses. A deadline does not stop the count.
   */
  elapsed(): number {
    return this._elapsedMicros() / 1000;
  }

  /** Stops its time where it is, so the time left to a deadline is kept. */
  pause(): void {
    if (!this.paused) this._origin -= this._clock.micros();
    (this as Writable<PausableTime>).paused = true;
  }

  /** Goes on from where it was paused, or starts one that is waiting at its start. */
  resume(): void {
    if (this.paused) this._origin += this._clock.micros();
    (this as Writable<PausableTime>).paused = false;
  }

  /** @internal */
  protected _elapsedMicros(): number {
    return (this.paused ? 0 : this._clock.micros()) - this._origin;
  }

  /** @internal */
  protected _startOver(paused: boolean): void {
    (this as Writable<PausableTime>).paused = paused;
    this._origin = paused ? 0 : this._clock.micros();
  }
}
