import { checkFinite } from "../check";
import { toMicros } from "../time/micros";
import { PausableTime } from "./pausable-time";

/** Stopwatch as a board loads it. printed.ts adds what `console.log` shows. */
class PlainStopwatch extends PausableTime {
  private _lapStart = 0;

  /** Milliseconds since the last lap, or since the start. */
  lap(): number {
    const start = this._lapStart;
    this._lapStart = this._elapsedMicros();
    return (this._lapStart - start) / 1000;
  }

  /** Back to zero, and running. */
  restart(): void {
    this._startOver(false);
    this._lapStart = 0;
  }

  /** Back to zero, and paused. */
  reset(): void {
    this._startOver(true);
    this._lapStart = 0;
  }

  /** Makes `elapsed()` read `ms` now. A pause and the lap under way are left as they are. */
  set(ms: number): void {
    const change = toMicros(checkFinite("ms", ms)) - this._elapsedMicros();
    this._origin -= change;
    this._lapStart += change;
  }
}

export { PlainStopwatch as Stopwatch };
