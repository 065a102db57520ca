import { checkFinite } from "../check";
import { toMicros } from "../time/micros";
import { PausableTime } from "./pausable-time";

/** This is the Stopwatch that a board loads. The exported one, in printed.ts, adds what `console.log` shows. */
class PlainStopwatch extends PausableTime {
  private _lapStart = 0;

  /** Returns the milliseconds since the last `lap()`, or since the start, less pauses. */
  lap(): number {
    const start = this._lapStart;
    this._lapStart = this._elapsedMicros();
    return (this._lapStart - start) / 1000;
  }

  /** Puts it back to zero, and lets it run. */
  restart(): void {
    this._startOver(false);
    this._lapStart = 0;
  }

  /** Puts it back to zero, and pauses it there. */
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
