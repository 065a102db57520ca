import { BUILD } from "../build";
import { checkClock } from "../check";
import { printable } from "../printable";
import type { Clock } from "../time/clock";
import type { Writable } from "../writable";

/** A clock that is slow to read says if it loses nothing by going unread. Others may count their wraps by updates. */
interface SlowClock extends Clock {
  readonly mayGoUnread?: boolean;
}

/** An output, and how the last update changed it. */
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

/** An output that depends on an input, on time, or on both. `watchSignal` runs one through its internal members. */
export abstract class Signal extends /* @__PURE__ */ printable(Output, undefined, describe) {
  /** @internal The input at the last update. */
  _input = false;
  /** @internal */
  declare readonly _clock: Clock | undefined;
  /** @internal A watch puts here how it hears of a change that no update made. */
  declare _onDisturbed: (() => void) | undefined;

  /** @internal */
  get _build(): string | undefined {
    return BUILD;
  }

  /** @internal An update at the time `now`. */
  abstract _step(input: boolean, now: number): boolean;

  /** @internal When the output changes if the input stays as it is, or Infinity. */
  abstract _changesAt(now: number): number;

  /** @internal Sets the output, and returns it. */
  protected _emit(this: Writable<Signal>, output: boolean): boolean {
    this.rose = output && !this.output;
    this.fell = this.output && !output;
    this.output = output;
    return output;
  }

  /** @internal Puts input and output at `level`, with no edge. */
  protected _restart(this: Writable<Signal>, level: boolean): void {
    this._input = this.output = level;
    this.rose = this.fell = false;
    this._onDisturbed?.();
  }
}

/** A signal that time can change. */
export abstract class TimedSignal extends Signal {
  /** @internal */
  declare readonly _clock: Clock;
  /** @internal Before this time, an update with the same input has nothing to do. */
  protected _quietUntil = -Infinity;
  /** The input with which an update need not even read the clock, if there is one. */
  private _restingInput: boolean | undefined = undefined;

  constructor(clock: Clock) {
    super();
    this._clock = checkClock(clock);
  }

  /** Takes a truthy or falsy input, and returns the output. */
  update(input: unknown): boolean {
    // Nearly all updates end in one of these two tests, which counts on an interpreter that pays for each call.
    if (!!input === this._restingInput) return this.output;
    const now = this._clock.micros();
    return now < this._quietUntil && !input !== this._input ? this.output : this._step(!!input, now);
  }

  /** Milliseconds until the output changes if the input stays as it is, or Infinity. Never negative. */
  remaining(): number {
    const now = this._clock.micros();
    return Math.max(0, this._changesAt(now) - now) / 1000;
  }

  /** A PLC's ET: how long it has been timing, in milliseconds. */
  abstract elapsed(): number;

  /** @internal Ends a step. */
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
