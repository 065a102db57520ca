import { BUILD } from "../build";
import { checkClock } from "../check";
import { printable } from "../printable";
import type { Clock } from "../time/clock";
import type { Writable } from "../writable";

/**
 * A clock that is slow to read sets `mayGoUnread`, so that an idle signal does not read it. Any other clock is read
 * at each update, because it may need those readings to notice that its counter has wrapped.
 */
interface SlowClock extends Clock {
  readonly mayGoUnread?: boolean;
}

/** The public fields of a signal: its output, and how the last update changed it. */
class Output {
  /** What the last update returned. */
  readonly output: boolean = false;
  /** Whether the last update turned the output true. */
  readonly rose: boolean = false;
  /** Whether the last update turned the output false. */
  readonly fell: boolean = false;
}

function describe(signal: Output & { remaining?(): number }): object {
  const { output, rose, fell } = signal;
  return signal.remaining ? { output, rose, fell, remaining: signal.remaining() } : { output, rose, fell };
}

/**
 * What {@link watchSignal} takes: an {@link OnDelay}, {@link OffDelay}, {@link OnOffDelay}, {@link Pulse},
 * {@link Cycle} or {@link Edge}. Its output depends on an input, on time, or on both.
 */
export abstract class Signal extends /* @__PURE__ */ printable(Output, undefined, describe) {
  /** @internal The input at the last update. */
  _input = false;
  /** @internal */
  declare readonly _clock: Clock | undefined;
  /** @internal `watchSignal` sets this callback, to learn of a change that a reset or new times have caused. */
  declare _onDisturbed: (() => void) | undefined;

  /** @internal */
  get _build(): string | undefined {
    return BUILD;
  }

  /** @internal Updates the signal as if the clock read `now`, and returns the output. */
  abstract _step(input: boolean, now: number): boolean;

  /** @internal Returns when the output will change if the input stays as it is, or Infinity. */
  abstract _changesAt(now: number): number;

  /** @internal Sets the output with `rose` and `fell`, and returns it. */
  protected _emit(this: Writable<Signal>, output: boolean): boolean {
    this.rose = output && !this.output;
    this.fell = this.output && !output;
    this.output = output;
    return output;
  }

  /** @internal Sets input and output to `level`, and clears `rose` and `fell`. */
  protected _restart(this: Writable<Signal>, level: boolean): void {
    this._input = this.output = level;
    this.rose = this.fell = false;
    this._onDisturbed?.();
  }
}

/** The base of the signals whose output can change as time passes. */
export abstract class TimedSignal extends Signal {
  /** @internal */
  declare readonly _clock: Clock;
  /** @internal Before this time, an update with the same input has nothing to do. */
  protected _quietUntil = -Infinity;
  /** While the input equals this, an update need not even read the clock. It is undefined if every update must. */
  private _restingInput: boolean | undefined = undefined;

  constructor(clock: Clock) {
    super();
    this._clock = checkClock(clock);
  }

  /**
   * Takes the input as it is now, and returns the output. The input may be anything truthy or falsy, such as a
   * pin's 0 and 1.
   *
   * A signal knows only what it is shown. If the input has changed back by the next update, that wins over a
   * deadline which passed in between. So update it several times within the shortest time that matters.
   */
  update(input: unknown): boolean {
    // Nearly all updates return from one of these two tests, without the further calls that are slow on Espruino.
    if (!!input === this._restingInput) return this.output;
    const now = this._clock.micros();
    return now < this._quietUntil && !input !== this._input ? this.output : this._step(!!input, now);
  }

  /**
   * Returns the milliseconds until the output changes if the input stays as it is, or Infinity. It returns 0 for a
   * change that is due and waits for the next update.
   */
  remaining(): number {
    const now = this._clock.micros();
    return Math.max(0, this._changesAt(now) - now) / 1000;
  }

  /** Returns how many milliseconds it has been timing, which is a PLC's ET. */
  abstract elapsed(): number;

  /** @internal Sets the output at the end of an update, and works out which later updates can return early. */
  protected _settle(output: boolean, now: number): boolean {
    const changed = output !== this.output;
    this._emit(output);
    // After a change, the next update has `rose` or `fell` to clear.
    this._quietUntil = changed ? -Infinity : this._changesAt(now);
    const rests = this._quietUntil === Infinity && (this._clock as SlowClock).mayGoUnread;
    this._restingInput = rests ? this._input : undefined;
    return output;
  }

  /** @internal */
  protected override _restart(level: boolean): void {
    this._quietUntil = -Infinity;
    this._restingInput = undefined;
    super._restart(level);
  }
}
