import { checkDelay, checkNumber, checkOptions } from "../check";
import type { Clock } from "../time/clock";
import { waitMicros } from "../time/micros";
import { TimedSignal } from "./signal";

export interface DelayOptions {
  /** Whether input and output start true. `reset()` goes back to that. */
  initial?: boolean | undefined;
}

/** An output that follows its input once that has held for a time. The three delays are settings of it. */
export class Delay extends TimedSignal {
  /** @internal */ protected _onMicros = 0;
  /** @internal */ protected _offMicros = 0;
  /** @internal */ protected _retentive = false;
  private readonly _initial: boolean;
  /** The delay being timed, fixed at the input's edge. */
  private _preset = 0;
  private _since = -Infinity;
  /** The true time that a retentive delay has saved up. */
  private _saved = 0;

  constructor(clock: Clock, options?: DelayOptions) {
    super(clock);
    this._initial = !!checkOptions(options).initial;
    this._restart(this._initial);
  }

  /** A PLC's ET: how long the delay has been timing, in milliseconds. It stops at the preset. */
  elapsed(): number {
    if (this._retentive && this.output) return this._preset / 1000;
    if (this._retentive && !this._input) return this._saved / 1000;
    return Math.min(this._clock.micros() - this._since, this._preset) / 1000;
  }

  /** Back to the start: input and output as they were made, and nothing timed. */
  reset(): void {
    this._preset = 0;
    this._saved = 0;
    this._restart(this._initial);
  }

  /** @internal */
  _step(input: boolean, now: number): boolean {
    if (input !== this._input) this._onEdge(input, now);
    return this._settle(now >= this._changesAt() ? input : this.output, now);
  }

  /** @internal */
  _changesAt(): number {
    const isSettled = this._input === this.output || (this._retentive && this.output);
    return isSettled ? Infinity : this._since + this._preset;
  }

  private _onEdge(level: boolean, now: number): void {
    this._input = level;
    if (this._retentive && this.output) return;
    if (this._retentive && !level) this._saved = Math.min(now - this._since, this._preset);
    this._since = now - this._saved;
    // An input that came back to the output has nothing to time.
    this._preset = level === this.output ? 0 : level ? this._onMicros : this._offMicros;
  }
}

export interface OnDelayOptions extends DelayOptions {
  /** Adds up the input's true time, and then holds the output, until `reset()`. */
  retentive?: boolean | undefined;
}

/**
 * IEC 61131-3 TON: true once the input has been true for `ms`.
 *
 *     input   _##__######__
 *     output  ________###__     ms = 3
 */
export class OnDelay extends Delay {
  constructor(clock: Clock, ms: number, options?: OnDelayOptions) {
    super(clock, options);
    this._retentive = !!options?.retentive;
    this.setDelay(ms);
  }

  /** Takes effect at the next edge. */
  setDelay(ms: number): void {
    this._onMicros = waitMicros(checkDelay(ms));
  }
}

/**
 * IEC 61131-3 TOF: stays true for `ms` after the input falls.
 *
 *     input   _##__##______
 *     output  _#########___     ms = 3
 */
export class OffDelay extends Delay {
  constructor(clock: Clock, ms: number, options?: DelayOptions) {
    super(clock, options);
    this.setDelay(ms);
  }

  /** Takes effect at the next edge. */
  setDelay(ms: number): void {
    this._offMicros = waitMicros(checkDelay(ms));
  }
}

/**
 * Both delays. With equal times it debounces a switch.
 *
 *     input   _#_#####_#_____
 *     output  _____#######___     onMs = offMs = 2
 */
export class OnOffDelay extends Delay {
  constructor(clock: Clock, onMs: number, offMs: number, options?: DelayOptions) {
    super(clock, options);
    this.setDelay(onMs, checkNumber("offMs", offMs));
  }

  /** Takes effect at the next edge. One argument sets both. */
  setDelay(onMs: number, offMs: number = onMs): void {
    const onMicros = waitMicros(checkNumber("onMs", onMs));
    this._offMicros = waitMicros(checkNumber("offMs", offMs));
    this._onMicros = onMicros;
  }
}
