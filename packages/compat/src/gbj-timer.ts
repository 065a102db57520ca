import { type Clock, Stopwatch } from "@tickwork/core";
import { checkHandler } from "./shared/checks";
import { unsigned } from "./shared/integers";
import { wholeMillis } from "./shared/uptime";

/**
 * mrkaleArduinoLib's `gbj_timer`: one period and one handler, polled by `run()`. New code can use `timers.every`.
 *
 * Unlike in the original, `resume()` starts a full period if the timer was not polled during the halt, or not
 * within the last period.
 *
 * @example
 * ```ts
 * import { GbjTimer } from "@tickwork/compat/gbj-timer";
 * import { clock } from "@tickwork/node";
 *
 * const timer = new GbjTimer(clock, 100, () => console.log("measure"));
 * export function loop() {
 *   timer.run();
 * }
 * ```
 */
export class GbjTimer {
  private readonly _uptime: Stopwatch;
  private readonly _handler: (() => void) | null;
  private _period = 0;
  private _stamp = 0;
  private _startPending: boolean;
  private _halted: boolean;
  private _polledWhileHalted = false;

  /** `start` makes the first active `run()` fire, and `halt` makes it begin halted. */
  constructor(
    clock: Clock,
    periodMs: number,
    handler: (() => void) | null = null,
    start = false,
    halt = false,
  ) {
    this._uptime = new Stopwatch(clock);
    this.setPeriod(periodMs);
    this._handler = checkHandler("handler", handler);
    this._startPending = !!start;
    this._halted = !!halt;
  }

  /** Calls the handler if a period has passed, and returns whether it fired. */
  run(): boolean {
    this._polledWhileHalted = this._halted;
    if (this._halted || !this._period) {
      this.reset();
      return false;
    }
    if (!this._startPending && !this._isDue()) return false;
    this._startPending = false;
    this.fire();
    return true;
  }

  /** Starts a new period and calls the handler, even when halted. */
  fire(): void {
    const handler = this._handler;
    this.reset();
    if (handler) handler();
  }

  /** Keeps it from firing until `resume`. This is not a pause: the progress is lost. */
  halt(): void {
    this._halted = true;
  }

  /** Ends a halt. A full period counts from the last poll of the halt, or from now if there was no recent one. */
  resume(): void {
    if (this._halted && (!this._polledWhileHalted || this._isDue())) this.reset();
    this._halted = false;
    this._polledWhileHalted = false;
  }

  /** Starts the period again from now. */
  reset(): void {
    this._stamp = wholeMillis(this._uptime);
  }

  /** Ends a halt, and starts the period again from now. */
  restart(): void {
    this.resume();
    this.reset();
  }

  /** Changes the period, which still counts from the same start. A period of 0 never fires. */
  setPeriod(ms: number): void {
    this._period = unsigned("period (ms)", ms);
  }

  /** Returns the period in milliseconds. */
  getPeriod(): number {
    return this._period;
  }

  /** Whether it is not halted, whatever the period. */
  isActive(): boolean {
    return !this._halted;
  }

  private _isDue(): boolean {
    return wholeMillis(this._uptime) - this._stamp >= this._period;
  }
}
