import { type Clock, Stopwatch } from "@tickwork/core";
import { unsigned } from "./shared/integers";
import { since, wholeMicros, wholeMillis } from "./shared/uptime";

/** 1 on the poll where the output rises, 0 where it falls, and 2 on every other. */
export type MuTrigger = 0 | 1 | 2;

function trigger(before: boolean, after: boolean): MuTrigger {
  if (before === after) return 2;
  return after ? 1 : 0;
}

/**
 * Michael Uray's muTimer: on and off delays, and cycles. New code can use the core's `OnOffDelay` and `Cycle`.
 *
 * The methods share one state, so use one object for each job. They take their times with every poll, in
 * milliseconds unless `setTimeBaseToUs` was called, and a cycle replays what it missed.
 *
 * Unlike in the original, `cycleTrigger` wastes no poll after a true, so it keeps up when polled once a period.
 *
 * @example
 * ```ts
 * import { MuTimer } from "@tickwork/compat/mu-timer";
 * import { clock } from "@tickwork/node";
 *
 * const blink = new MuTimer(clock);
 * export function loop() {
 *   console.log(blink.cycleOnOff(100, 900) ? "on" : "off");
 * }
 * ```
 */
export class MuTimer {
  private readonly _uptime: Stopwatch;
  private _inMicros = false;
  private _input = false;
  private _output = false;
  private _stamp = 0;

  constructor(clock: Clock) {
    this._uptime = new Stopwatch(clock);
  }

  /** The output copies the input once that has held for its delay. */
  delayOnOff(input: unknown, onDelay: number, offDelay: number): boolean {
    const on = unsigned("onDelay", onDelay);
    const off = unsigned("offDelay", offDelay);
    const level = !!input;
    if (level !== this._input) this._restamp(this._output);
    this._input = level;
    if (this.getTimeElapsed() >= (level ? on : off)) this._output = level;
    return this._output;
  }

  /** Returns true once the input has been true for `delay`, and false as soon as the input is. */
  delayOn(input: unknown, delay: number): boolean {
    return this.delayOnOff(input, delay, 0);
  }

  /** Returns true while the input is, and for `delay` after it falls. */
  delayOff(input: unknown, delay: number): boolean {
    return this.delayOnOff(input, 0, delay);
  }

  /** Is like `delayOnOff`, but returns how this poll changed the output. */
  delayOnOffTrigger(input: unknown, onDelay: number, offDelay: number): MuTrigger {
    const before = this._output;
    return trigger(before, this.delayOnOff(input, onDelay, offDelay));
  }

  /** Returns true on the one poll at which `delayOn` would turn true. */
  delayOnTrigger(input: unknown, delay: number): boolean {
    return this.delayOnOffTrigger(input, delay, 0) === 1;
  }

  /** Returns true on the one poll at which `delayOff` would turn false. */
  delayOffTrigger(input: unknown, delay: number): boolean {
    return this.delayOnOffTrigger(input, 0, delay) === 0;
  }

  /** Runs the delay again: the output becomes the opposite of the last input, even if that turns it on. */
  delayReset(): void {
    this._restamp(!this._input);
  }

  /** Ends the delay now, with no trigger. */
  delayElapse(): void {
    this._output = this._input;
  }

  /** Whether the output differs from the last input. It does not look at the clock. */
  delayIsRunning(): boolean {
    return this._output !== this._input;
  }

  /** Returns a blinking output. It starts off, does not drift, and flips at most once a poll. */
  cycleOnOff(onTime: number, offTime: number): boolean {
    const on = unsigned("onTime", onTime);
    const off = unsigned("offTime", offTime);
    if (this._finishPhase(this._output ? on : off)) this._output = !this._output;
    return this._output;
  }

  /** Is like `cycleOnOff`, but returns how this poll changed the output. */
  cycleOnOffTrigger(onTime: number, offTime: number): MuTrigger {
    const before = this._output;
    return trigger(before, this.cycleOnOff(onTime, offTime));
  }

  /** True once for every period, missed ones included. */
  cycleTrigger(period: number): boolean {
    const due = this._finishPhase(unsigned("period", period));
    this._output = false;
    return due;
  }

  /** Starts the cycle again from now, with its off time. */
  cycleResetToOff(): void {
    this._restamp(false);
  }

  /** Starts the cycle again from now, with its on time. */
  cycleResetToOn(): void {
    this._restamp(true);
  }

  /** Returns the time since the input changed or the phase began. It keeps growing after a delay has ended. */
  getTimeElapsed(): number {
    return since(this._now(), this._stamp);
  }

  /** Takes all times as milliseconds, the default. A time under way is not converted, so choose before use. */
  setTimeBaseToMs(): void {
    this._inMicros = false;
  }

  /** Takes all times as microseconds. A time under way is not converted, so choose before use. */
  setTimeBaseToUs(): void {
    this._inMicros = true;
  }

  private _now(): number {
    return this._inMicros ? wholeMicros(this._uptime) : wholeMillis(this._uptime);
  }

  private _restamp(output: boolean): void {
    this._stamp = this._now();
    this._output = output;
  }

  private _finishPhase(length: number): boolean {
    if (this.getTimeElapsed() < length) return false;
    this._stamp += length;
    return true;
  }
}
