import { checkDelay, checkOptions } from "../check";
import type { Clock } from "../time/clock";
import { waitMicros } from "../time/micros";
import { TimedSignal } from "./signal";

export interface PulseOptions {
  /** Whether a rising edge within the pulse starts it again. */
  retrigger?: boolean | undefined;
}

/**
 * IEC 61131-3 TP: true for `ms` from a rising edge.
 *
 *     input   _#_#___######_
 *     output  _###___###____     ms = 3
 */
export class Pulse extends TimedSignal {
  private readonly _retrigger: boolean;
  declare private _length: number;
  /** The length of the pulse under way, fixed at its edge. */
  private _preset = 0;
  private _since = -Infinity;

  constructor(clock: Clock, ms: number, options?: PulseOptions) {
    super(clock);
    this._retrigger = !!checkOptions(options).retrigger;
    this.setDelay(ms);
  }

  /** A PLC's ET: time into the pulse, in milliseconds. It stays at the preset until the input is false. */
  elapsed(): number {
    return this.output || this._input ? Math.min(this._clock.micros() - this._since, this._preset) / 1000 : 0;
  }

  /** Takes effect at the next pulse. */
  setDelay(ms: number): void {
    this._length = waitMicros(checkDelay(ms));
  }

  /** Ends the pulse. Input and output are false again. */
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
    // An edge that is heard of late may lie within a pulse that has ended, and must not bring it back.
    return this._settle((starts || this.output) && now < this._since + this._preset, now);
  }

  /** @internal */
  _changesAt(): number {
    return this.output ? this._since + this._preset : Infinity;
  }
}
