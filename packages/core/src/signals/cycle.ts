import { checkCount, checkNumber, checkOptions } from "../check";
import type { Clock } from "../time/clock";
import { waitMicros } from "../time/micros";
import { TimedSignal } from "./signal";

/** The options of {@link Cycle}. */
export interface CycleOptions {
  /** How many cycles there are, with no limit by default. After the last, the output stays false until `reset()`. */
  count?: number | undefined;
}

/**
 * A blinker: the output is true for `onMs` and then false for `offMs`, again and again.
 *
 * It starts on when it is made. Its phase depends on time alone, so a late update does not shift it. A whole cycle
 * can pass between two updates, so use an {@link Interval} to count periods.
 *
 *     output   ##___##___##___     onMs = 2, offMs = 3
 *     output   ##___##________     count: 2
 *
 * @example
 * ```ts
 * import { Cycle, clock, timers, watchSignal } from "@tickwork/node";
 *
 * const beeper = new Cycle(clock, 10, 20, { count: 3 });
 * watchSignal(timers, beeper, (on) => console.log(on ? "beep" : "quiet"));
 * ```
 */
export class Cycle extends TimedSignal {
  private readonly _phases: number;
  declare private _onMs: number;
  declare private _offMs: number;
  declare private _period: number;
  // A phase is one on time or one off time. Phases are numbered from 0, so the even ones are on. The present on and
  // off times apply from phase number `_firstPhase`, which starts at the origin.
  declare private _firstPhase: number;
  declare private _origin: number;
  // These are the number of the phase under way, and its start and end in microseconds.
  declare private _phase: number;
  declare private _since: number;
  declare private _until: number;

  /** A negative time counts as 0, and the two times must add up to at least 0.001 ms. */
  constructor(clock: Clock, onMs: number, offMs: number, options?: CycleOptions) {
    super(clock);
    const { count = Infinity } = checkOptions(options);
    this._phases = checkCount("count", count, 0) * 2;
    this._setTimes(onMs, offMs);
    this.reset();
  }

  /** Returns the output as it is now. A Cycle takes no input. */
  override update(): boolean {
    const now = this._clock.micros();
    return now < this._quietUntil ? this.output : this._step(false, now);
  }

  /** Returns the milliseconds until it next turns on or off, or Infinity. It needs no update first. */
  override remaining(): number {
    const now = this._catchUp(this._clock.micros());
    return (this._nextTurn() - now) / 1000;
  }

  /**
   * Returns the milliseconds into the present on or off phase, or 0 after the last cycle. It needs no update first.
   */
  elapsed(): number {
    const now = this._catchUp(this._clock.micros());
    return this._phase < this._phases ? (now - this._since) / 1000 : 0;
  }

  /** Changes the on and off times, from the end of the present phase. One argument sets both. */
  setDelay(onMs: number, offMs: number = onMs): void {
    this._catchUp(this._clock.micros());
    this._setTimes(onMs, offMs);
    this._firstPhase = this._phase + 1;
    this._origin = this._until;
    this._quietUntil = -Infinity;
    this._onDisturbed?.();
  }

  /** Starts it again from now, with the count refilled. */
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

  /** Returns when the output next changes, or Infinity. A phase of zero length does not change it. */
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

  /** Returns the time that is `phases` phases after the origin. It rounds only once, so errors do not add up. */
  private _edge(phases: number): number {
    const cycles = Math.floor(phases / 2);
    const odd = phases % 2 ? (this._firstPhase % 2 ? this._offMs : this._onMs) : 0;
    return this._origin + waitMicros((cycles && cycles * this._period) + odd);
  }
}
