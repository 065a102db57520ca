import { checkDelay, checkNumber, checkOptions } from "../check";
import type { Clock } from "../time/clock";
import { waitMicros } from "../time/micros";
import { TimedSignal } from "./signal";

/** The option that {@link OnDelay}, {@link OffDelay} and {@link OnOffDelay} share. */
export interface DelayOptions {
  /**
   * Makes input and output start true, for an input that rests high. `reset()` goes back to that. By default both
   * start false, so an input that is true at the first update is a rising edge.
   */
  initial?: boolean | undefined;
}

/** The base of the three delays. Its output follows its input once that has held for the on time or the off time. */
export class Delay extends TimedSignal {
  /** @internal */ protected _onMicros = 0;
  /** @internal */ protected _offMicros = 0;
  /** @internal */ protected _retentive = false;
  private readonly _initial: boolean;
  /** The length of the delay under way, in microseconds. It is fixed when the input changes. */
  private _preset = 0;
  private _since = -Infinity;
  /** How long the input of a retentive delay had been true in all when it last fell, in microseconds. */
  private _saved = 0;

  constructor(clock: Clock, options?: DelayOptions) {
    super(clock);
    this._initial = !!checkOptions(options).initial;
    this._restart(this._initial);
  }

  /** Returns how many milliseconds it has been timing, which is a PLC's ET. The count stops at the delay's length. */
  elapsed(): number {
    if (this._retentive && this.output) return this._preset / 1000;
    if (this._retentive && !this._input) return this._saved / 1000;
    return Math.min(this._clock.micros() - this._since, this._preset) / 1000;
  }

  /** Puts input and output back as they were made, with nothing timed and no `rose` or `fell`. */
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
    // If the input has gone back to the output's level, there is no change to delay.
    this._preset = level === this.output ? 0 : level ? this._onMicros : this._offMicros;
  }
}

/** The options of {@link OnDelay}. */
export interface OnDelayOptions extends DelayOptions {
  /**
   * Adds up the time for which the input is true, and then holds the output until `reset()`. That suits "service
   * the pump after 500 hours of running".
   */
  retentive?: boolean | undefined;
}

/**
 * Turns true once the input has been true for `ms`, and false as soon as the input does. It is a PLC's TON.
 *
 * It is for a long press, or an alarm that ignores short spikes. The delay counts from the update that saw the
 * edge, and a delay of zero acts in that same update.
 *
 *     input    _##__######__
 *     output   ________###__     ms = 3
 *     output   ______#######     ms = 3, retentive
 *
 * @example
 * ```ts
 * import { OnDelay, VirtualClock } from "@tickwork/core";
 *
 * const clock = new VirtualClock();
 * const held = new OnDelay(clock, 2000);
 * console.log(held.update(true));
 * clock.advance(2000);
 * console.log(held.update(true));
 * ```
 *
 * ```text output
 * false
 * true
 * ```
 */
export class OnDelay extends Delay {
  constructor(clock: Clock, ms: number, options?: OnDelayOptions) {
    super(clock, options);
    this._retentive = !!options?.retentive;
    this.setDelay(ms);
  }

  /** Changes the delay from the next edge on. A delay under way keeps its length. */
  setDelay(ms: number): void {
    this._onMicros = waitMicros(checkDelay(ms));
  }
}

/**
 * Turns true with the input, and stays true for `ms` after the input falls. It is a PLC's TOF.
 *
 * It is for a stair light, or a fan that runs on after the heater. For a fixed on time, use a {@link Pulse}.
 *
 *     input    _##__##______
 *     output   _#########___     ms = 3
 *
 * @example
 * ```ts
 * import { clock, minutes, OffDelay } from "@tickwork/node";
 *
 * const light = new OffDelay(clock, minutes(3));
 * light.update(true); // Someone moves,
 * console.log(light.update(false)); // and has gone.
 * ```
 *
 * ```text output
 * true
 * ```
 */
export class OffDelay extends Delay {
  constructor(clock: Clock, ms: number, options?: DelayOptions) {
    super(clock, options);
    this.setDelay(ms);
  }

  /** Changes the delay from the next edge on. A delay under way keeps its length. */
  setDelay(ms: number): void {
    this._offMicros = waitMicros(checkDelay(ms));
  }
}

/**
 * Turns true once the input has been true for `onMs`, and false once it has been false for `offMs`.
 *
 * With equal times it debounces a switch, and about 20 ms suits most buttons. For events such as keystrokes, use
 * {@link debounce}.
 *
 *     input    _#_#####_#_____
 *     output   _____#######___     onMs = offMs = 2
 *
 * @example
 * ```ts
 * import { OnOffDelay, VirtualClock } from "@tickwork/core";
 *
 * const clock = new VirtualClock();
 * const button = new OnOffDelay(clock, 20, 20);
 * for (const pin of [0, 1, 0, 1, 1, 1]) {
 *   button.update(pin);
 *   if (button.rose) console.log("pressed at", clock.now());
 *   clock.advance(10);
 * }
 * ```
 *
 * ```text output
 * pressed at 50
 * ```
 */
export class OnOffDelay extends Delay {
  constructor(clock: Clock, onMs: number, offMs: number, options?: DelayOptions) {
    super(clock, options);
    this.setDelay(onMs, checkNumber("offMs", offMs));
  }

  /** Changes the delays from the next edge on. A delay under way keeps its length. One argument sets both. */
  setDelay(onMs: number, offMs: number = onMs): void {
    const onMicros = waitMicros(checkNumber("onMs", onMs));
    this._offMicros = waitMicros(checkNumber("offMs", offMs));
    this._onMicros = onMicros;
  }
}
