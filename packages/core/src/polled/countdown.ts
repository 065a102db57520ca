import { checkDelay } from "../check";
import type { Clock } from "../time/clock";
import { toMicros, waitMicros } from "../time/micros";
import { PausableTime, type PausedOptions } from "./pausable-time";

/** This is the Countdown that a board loads. The exported one, in printed.ts, adds what `console.log` shows. */
class PlainCountdown extends PausableTime {
  /** @internal The length in milliseconds, without what `extend` has added. */
  _ms: number;
  /** The length in microseconds, with what `extend` has added. It is Infinity once cancelled. */
  private _length: number;

  /** @param ms The length in milliseconds. A negative one counts as 0. */
  constructor(clock: Clock, ms: number, options?: PausedOptions) {
    super(clock, options);
    this._length = waitMicros(checkDelay(ms));
    this._ms = ms;
  }

  /** Returns true from the deadline on. */
  expired(): boolean {
    // This repeats the body of `_elapsedMicros`, because a call is most of what a poll costs on Espruino.
    return (this.paused ? 0 : this._clock.micros()) - this._origin >= this._length;
  }

  /** Returns the milliseconds left. That is never negative, and is Infinity once it has been cancelled. */
  remaining(): number {
    return Math.max(0, this._length - this._elapsedMicros()) / 1000;
  }

  /** Returns a fraction that goes from 0 at the start to 1 at the deadline. It is 0 once it has been cancelled. */
  progress(): number {
    const elapsed = this._elapsedMicros();
    return elapsed >= this._length ? 1 : elapsed / this._length;
  }

  /** Starts it again from now, even if it was paused, and forgets what `extend` added. `ms` replaces the length. */
  restart(ms: number = this._ms): void {
    this._length = waitMicros(checkDelay(ms));
    this._ms = ms;
    this._startOver(false);
  }

  /** Puts it back at its start and pauses it there. It forgets what `extend` added. */
  reset(): void {
    this._length = waitMicros(this._ms);
    this._startOver(true);
  }

  /** Moves the deadline later by `ms`, even one that has passed. A negative `ms` moves it earlier. */
  extend(ms: number): void {
    const change = toMicros(checkDelay(ms));
    if (this._length < Infinity) this._length = Math.max(0, this._length + change);
  }

  /** Keeps it from expiring until it is restarted or reset. */
  cancel(): void {
    this._length = Infinity;
  }
}

export { PlainCountdown as Countdown };
