import { checkClock, checkOptions, refuse } from "../check";
import type { Clock } from "../time/clock";
import type { Writable } from "../writable";

export interface PausedOptions {
  /** Makes it wait at its start until `resume()`. */
  paused?: boolean | undefined;
}

/** Elapsed time that can be paused: what Countdown, Interval and Stopwatch have in common. */
export class PausableTime {
  /** @internal */
  protected readonly _clock: Clock;
  /** Whether its time stands still. */
  declare readonly paused: boolean;
  /** @internal The clock's reading at zero elapsed. During a pause the clock is taken to read 0. */
  declare protected _origin: number;

  constructor(clock: Clock, options?: PausedOptions) {
    this._clock = checkClock(clock);
    const { paused = false } = checkOptions(options);
    if (paused !== !!paused) refuse(TypeError, "paused", "true or false", paused);
    this._startOver(paused);
  }

  /** Milliseconds since the start, less the time spent paused. */
  elapsed(): number {
    return this._elapsedMicros() / 1000;
  }

  /** Stops its time where it is. */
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
