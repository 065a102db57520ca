import { checkDelay } from "../check";
import type { Clock } from "../time/clock";
import { toMicros, waitMicros } from "../time/micros";
import { PausableTime, type PausedOptions } from "./pausable-time";

/** Countdown as a board loads it. printed.ts adds what `console.log` shows. */
class PlainCountdown extends PausableTime {
  /** @internal The length without its extensions. */
  _ms: number;
  /** The length with its extensions, in microseconds. */
  private _length: number;

  constructor(clock: Clock, ms: number, options?: PausedOptions) {
    super(clock, options);
    this._length = waitMicros(checkDelay(ms));
    this._ms = ms;
  }

  /** True from the deadline on. */
  expired(): boolean {
    // `_elapsedMicros` written out, since a call is most of what a poll costs on an interpreter.
    return (this.paused ? 0 : this._clock.micros()) - this._origin >= this._length;
  }

  /** Milliseconds left: never negative, and Infinity once cancelled. */
  remaining(): number {
    return Math.max(0, this._length - this._elapsedMicros()) / 1000;
  }

  /** From 0 at the start to 1 at the deadline. */
  progress(): number {
    const elapsed = this._elapsedMicros();
    return elapsed >= this._length ? 1 : elapsed / this._length;
  }

  /** Starts again from now, without its extensions. `ms` replaces the length. */
  restart(ms: number = this._ms): void {
    this._length = waitMicros(checkDelay(ms));
    this._ms = ms;
    this._startOver(false);
  }

  /** Puts it back at its start, without its extensions, and paused. */
  reset(): void {
    this._length = waitMicros(this._ms);
    this._startOver(true);
  }

  /** Moves the deadline later by `ms`, or earlier if that is negative. */
  extend(ms: number): void {
    const change = toMicros(checkDelay(ms));
    if (this._length < Infinity) this._length = Math.max(0, this._length + change);
  }

  /** It never expires until it is restarted or reset. */
  cancel(): void {
    this._length = Infinity;
  }
}

export { PlainCountdown as Countdown };
