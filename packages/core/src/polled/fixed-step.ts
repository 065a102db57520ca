import { checkClock, checkCount, checkFinite, checkFunction, checkOptions } from "../check";
import type { Clock } from "../time/clock";
import { countMissed, startSeries, stepSeries } from "../time/series";
import type { Writable } from "../writable";

/** The options of {@link FixedStep}. */
export interface FixedStepOptions {
  /**
   * The most steps that one `advance` takes, 10 by default. Without a limit, a slow frame would owe more steps, and
   * so make the next frame slower still.
   */
  maxSteps?: number | undefined;
}

/** This is the FixedStep that a board loads. The exported one, in printed.ts, adds what `console.log` shows. */
class PlainFixedStep {
  /** @internal */ declare _period: number;
  /** @internal */ declare _index: number;
  /** @internal */ declare _deadline: number;
  /** @internal */ declare _last: number;
  /** The fraction of a step left over by the last `advance`, for drawing between two states. */
  readonly alpha: number = 0;
  /** The milliseconds given up so far because more than `maxSteps` steps were due. */
  readonly dropped: number = 0;
  /** How many steps it has taken so far. */
  readonly steps: number = 0;
  /** How many times a second `advance` was called, over about the last half second. */
  readonly fps: number = 0;
  /** @internal */ readonly _clock: Clock;
  private readonly _maxSteps: number;
  /** `fps` is measured over a window of time. These are its start, and the calls of `advance` within it. */
  private _since = -Infinity;
  private _calls = 0;

  /** @param stepMs The length of a step in milliseconds, which must be finite and at least 0.001. */
  constructor(clock: Clock, stepMs: number, options?: FixedStepOptions) {
    const { maxSteps = 10 } = checkOptions(options);
    this._clock = checkClock(clock);
    this._period = checkFinite("stepMs", stepMs, 0.001);
    this._maxSteps = checkCount("maxSteps", maxSteps, 1);
    startSeries(this, clock.micros());
  }

  /** Calls `fn(stepMs)` once for each whole step that has passed, and returns how many. */
  advance(fn: (stepMs: number) => void): number {
    checkFunction("callback (fn)", fn);
    const now = this._clock.micros();
    const before = this.steps;

    const window = now - this._since;
    const isFull = window >= 500_000;
    this._calls++;
    // The first call leaves `fps` at 0. The second estimates it, without waiting for a full window.
    if (isFull || (window && !this.fps))
      (this as Writable<PlainFixedStep>).fps = (this._calls * 1e6) / window;
    if (isFull) {
      this._since = now;
      this._calls = 0;
    }

    const excess = now < this._deadline ? 0 : countMissed(this, now) + 1 - this._maxSteps;
    if (excess > 0) {
      stepSeries(this, excess - 1);
      (this as Writable<PlainFixedStep>).dropped += excess * this._period;
    }
    while (now >= this._deadline) {
      stepSeries(this, 0);
      (this as Writable<PlainFixedStep>).steps++;
      fn(this._period);
    }
    (this as Writable<PlainFixedStep>).alpha = Math.max(0, now - this._last) / (this._deadline - this._last);
    return this.steps - before;
  }
}

export { PlainFixedStep as FixedStep };
