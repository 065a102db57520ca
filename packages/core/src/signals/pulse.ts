import { checkDelay, checkOptions } from "../check";
import type { Clock } from "../time/clock";
import { waitMicros } from "../time/micros";
import { TimedSignal } from "./signal";

/** The options of {@link Pulse}. */
export interface PulseOptions {
  /** Makes a rising edge within the pulse start it again. By default such an edge is ignored. */
  retrigger?: boolean | undefined;
}

/**
 * Turns true for `ms` from a rising edge, however long the input lasts. It is a PLC's TP.
 *
 * It is for a door opener or a dose. It does not repeat while the input is held, as a {@link Cycle} would.
 *
 *     input    _#_#___######_
 *     output   _###___###____     ms = 3
 *     output   _#####_###____     ms = 3, retrigger
 *
 * @example
 * ```ts
 * import { Pulse, VirtualClock } from "@tickwork/core";
 *
 * const clock = new VirtualClock();
 * const unlocked = new Pulse(clock, 3000);
 * console.log(unlocked.update(true));
 * clock.advance(3000);
 * console.log(unlocked.update(true));
 * ```
 *
 * ```text output
 * true
 * false
 * ```
 */
export class Pulse extends TimedSignal {
  private readonly _retrigger: boolean;
  declare private _length: number;
  /** The length of the pulse under way, in microseconds. It is fixed when the pulse starts. */
  private _preset = 0;
  private _since = -Infinity;

  constructor(clock: Clock, ms: number, options?: PulseOptions) {
    super(clock);
    this._retrigger = !!checkOptions(options).retrigger;
    this.setDelay(ms);
  }

  /**
   * Returns the milliseconds into the pulse, which is a PLC's ET. After the pulse, it stays at the pulse's length
   * until the input is false.
   */
  elapsed(): number {
    return this.output || this._input ? Math.min(this._clock.micros() - this._since, this._preset) / 1000 : 0;
  }

  /** Changes the length from the next pulse on. A pulse under way keeps its length. */
  setDelay(ms: number): void {
    this._length = waitMicros(checkDelay(ms));
  }

  /** Ends the pulse. Input and output are false again, with no `rose` or `fell`. */
  reset(): void {
    this._preset = 0;
    this._restart(false);
  }

  /** @internal */
  _step(input: boolean, now: number): boolean {
    const starts = input && !this._input && (this._retrigger || now >= this._since + this._preset);
    if (starts) {
      this._since = now;
      this._preset = this._length;
    }
    this._input = input;
    // `watchSignal` may report an edge late, with a time inside a pulse that has ended. That pulse must stay ended.
    return this._settle((starts || this.output) && now < this._since + this._preset, now);
  }

  /** @internal */
  _changesAt(): number {
    return this.output ? this._since + this._preset : Infinity;
  }
}
