import { type Fakes, LONGEST_FAKE_DELAY } from "./tools";

interface Timeout {
  _atMicros: number;
  _wake(): void;
  _handle?: unknown;
}

/**
 * The time of one installation of fake timers, in microseconds, going on from where the driver's clock stood. A test
 * may reset the fakes, which turns their clock back and drops their timeouts. This hides both from the driver.
 */
export class FakeTime {
  readonly _fakes: Fakes;
  private readonly _timeouts = new Set<Timeout>();
  private _offsetMicros: number;
  private _lastMicros: number;

  constructor(fakes: Fakes, startMicros: number) {
    this._fakes = fakes;
    // It starts on a whole millisecond, so that a test's arithmetic on now() is exact.
    this._offsetMicros = this._lastMicros = Math.ceil(startMicros / 1000) * 1000;
  }

  micros(): number {
    const reading = Math.round(this._fakes._now() * 1000);
    const wentBack = this._offsetMicros + reading < this._lastMicros;
    if (wentBack) this._offsetMicros = this._lastMicros - reading;
    this._lastMicros = this._offsetMicros + reading;
    const [oldest] = this._timeouts;
    if (oldest && (wentBack || !this._fakes._holds(oldest._handle))) {
      for (const timeout of this._timeouts) this._start(timeout);
    }
    return this._lastMicros;
  }

  /**
   * Calls `wake` on the first whole millisecond that is not before `atMicros`. Returns a function that cancels this.
   */
  _wakeAt(atMicros: number, wake: () => void): () => void {
    const timeout: Timeout = { _atMicros: atMicros, _wake: wake };
    this.micros();
    if (atMicros < Infinity) this._start(timeout);
    return (): void => {
      if (this._timeouts.delete(timeout)) this._fakes._stop(timeout._handle);
    };
  }

  /** For when the fakes have been removed, and their timeouts with them. Returns the last time that they showed. */
  _end(): number {
    this._timeouts.clear();
    return this.micros();
  }

  private _start(timeout: Timeout): void {
    const ms = Math.max(0, Math.ceil((timeout._atMicros - this._lastMicros) / 1000));
    const fire = (): void => {
      if (!this._timeouts.delete(timeout)) return;
      if (this.micros() < timeout._atMicros) this._start(timeout);
      else timeout._wake();
    };
    timeout._handle = this._fakes._start(fire, Math.min(ms, LONGEST_FAKE_DELAY));
    this._timeouts.add(timeout);
  }
}
