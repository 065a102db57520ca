import { checkCount, checkNumber, checkOptions } from "../check";
import type { Clock } from "../time/clock";
import { waitMicros } from "../time/micros";
import { TimedSignal } from "./signal";

export interface CycleOptions {
  /** How many cycles there are. No limit by default. */
  count?: number | undefined;
}

/**
 * A blinker that starts on. Its phase depends on time alone, however seldom it is updated.
 *
 *     output  ##___##___##___     onMs = 2, offMs = 3
 */
export class Cycle extends TimedSignal {
  private readonly _phases: number;
  declare private _onMs: number;
  declare private _offMs: number;
  declare private _period: number;
  // Phases are numbered from the start, and the even ones are on. The present times apply from `_firstPhase`.
  declare private _firstPhase: number;
  declare private _origin: number;
  // The phase under way, with its ends in microseconds.
  declare private _phase: number;
  declare private _since: number;
  declare private _until: number;

  constructor(clock: Clock, onMs: number, offMs: number, options?: CycleOptions) {
    super(clock);
    const { count = Infinity } = checkOptions(options);
    this._phases = checkCount("count", count, 0) * 2;
    this._setTimes(onMs, offMs);
    this.reset();
  }

  /** Returns the output. */
  override update(): boolean {
    const now = this._clock.micros();
    return now < this._quietUntil ? this.output : this._step(false, now);
  }

  /** Milliseconds until it next turns on or off, or Infinity. Like the phase, this depends on time alone. */
  override remaining(): number {
    const now = this._catchUp(this._clock.micros());
    return (this._nextTurn() - now) / 1000;
  }

  /** Milliseconds into the present on or off phase, and 0 after the last cycle. */
  elapsed(): number {
    const now = this._catchUp(this._clock.micros());
    return this._phase < this._phases ? (now - this._since) / 1000 : 0;
  }

  /** Takes effect when the present phase ends. One argument sets both. */
  setDelay(onMs: number, offMs: number = onMs): void {
    this._catchUp(this._clock.micros());
    this._setTimes(onMs, offMs);
    this._firstPhase = this._phase + 1;
    this._origin = this._until;
    this._quietUntil = -Infinity;
    this._onDisturbed?.();
  }

  /** Starts again from now, with the count refilled. */
  reset(): void {
    this._firstPhase = 0;
    this._origin = this._clock.micros();
    this._until = this._origin;
    this._restart(false);
  }

  /** @internal */
  _step(_input: boolean, now: number): boolean {
    this._catchUp(now);
    return this._settle(this._isOn(), now);
  }

  /** @internal */
  _changesAt(now: number): number {
    this._catchUp(now);
    return this._isOn() === this.output ? this._nextTurn() : now;
  }

  private _isOn(): boolean {
    return this._phase % 2 === 0 && this._phase < this._phases;
  }

  /** When the phase under way gives way to one of the other level. A phase of no length does not count. */
  private _nextTurn(): number {
    const lastPhase = this._phases - 1;
    if (this._phase >= lastPhase) return Infinity;
    if (this._isOn()) return this._offMs ? this._until : this._edge(lastPhase - this._firstPhase);
    return this._onMs ? this._until : Infinity;
  }

  private _setTimes(onMs: number, offMs: number): void {
    const on = Math.max(0, checkNumber("onMs", onMs));
    const off = Math.max(0, checkNumber("offMs", offMs));
    this._period = checkNumber("onMs + offMs", on + off, 0.001);
    this._onMs = on;
    this._offMs = off;
  }

  /** Finds the phase under way, and returns `now`. */
  private _catchUp(now: number): number {
    if (now < this._until) return now;
    // Rounding can put the quotient one cycle too far, so the search starts one before it.
    let phases = 2 * Math.max(0, Math.floor((now - this._origin) / (this._period * 1000)) - 1);
    while (this._edge(phases + 1) <= now) phases++;
    this._phase = this._firstPhase + phases;
    this._since = this._edge(phases);
    this._until = this._edge(phases + 1);
    return now;
  }

  /** The time that is a number of phases from the origin, rounded once. */
  private _edge(phases: number): number {
    const cycles = Math.floor(phases / 2);
    const odd = phases % 2 ? (this._firstPhase % 2 ? this._offMs : this._onMs) : 0;
    return this._origin + waitMicros((cycles && cycles * this._period) + odd);
  }
}
