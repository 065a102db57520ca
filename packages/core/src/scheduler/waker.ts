import type { Alarm } from "../time/clock";

/** Whether there is an alarm, and whether it keeps the process alive. */
export const enum Hold {
  Cleared,
  Unref,
  KeepAlive,
  /** A pass has begun, so it must be set or cleared. */
  Woken,
}

/**
 * Remembers what the alarm was last told, to spare the host calls that would change nothing. The alarm is never
 * moved later: one spare wake costs less than a call to the host for each cancel and restart.
 */
export class Waker {
  /** A bare clock has none, and nor has a closed scheduler. */
  _alarm: Alarm | undefined = undefined;
  _at = Infinity;
  _hold = Hold.Cleared;

  /** Notes that the alarm has gone off, and returns the time that it was set for. */
  _noteWake(): number {
    const planned = this._at;
    this._at = Infinity;
    this._hold = Hold.Woken;
    return planned;
  }

  _wakeBy(at: number, hold: Hold): void {
    if (hold === this._hold && (at >= this._at || hold === Hold.Cleared)) return;
    this._hold = hold;
    if (hold === Hold.Cleared) {
      this._at = Infinity;
      this._alarm?.clear();
    } else {
      this._at = Math.min(at, this._at);
      this._alarm?.set(this._at, hold === Hold.KeepAlive);
    }
  }
}
