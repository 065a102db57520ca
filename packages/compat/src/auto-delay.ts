import { type Clock, Stopwatch } from "@tickwork/core";
import { signedCount, unsigned } from "./shared/integers";
import { since, wholeMicros, wholeMillis } from "./shared/uptime";

/**
 * PanGalacticTech's autoDelay: a poll that is true once each period. New code can use the core's `Interval`.
 *
 * The `Event` methods also need a start, and count their events. All methods share one timestamp, so keep an object
 * to the microsecond methods or to the others.
 *
 * Unlike in the original, a counter of 0 stops the events however it got there, adding n to an endless timer gives
 * n events, and neither the counter nor the period overflows.
 *
 * @example
 * ```ts
 * import { AutoDelay } from "@tickwork/compat/auto-delay";
 * import { clock } from "@tickwork/node";
 *
 * const blink = new AutoDelay(clock);
 * export function loop() {
 *   if (blink.millisDelay(500)) console.log("toggle");
 * }
 * ```
 */
export class AutoDelay {
  /** Whether the `Event` methods can be true. */
  delayActive = false;
  /** Events still to come. A negative count has no end. */
  eventCounter = 0;
  private readonly _uptime: Stopwatch;
  private _stamp = 0;

  constructor(clock: Clock) {
    this._uptime = new Stopwatch(clock);
  }

  /** Does nothing, as in the original. */
  begin(): void {}

  /** Returns true once `micros` microseconds have passed since the last poll that was true. */
  microsDelay(micros: number): boolean {
    return this._poll(unsigned("delay (us)", micros), wholeMicros(this._uptime));
  }

  /** Returns true once `ms` milliseconds have passed since the last poll that was true. */
  millisDelay(ms: number): boolean {
    return this._poll(unsigned("delay (ms)", ms), wholeMillis(this._uptime));
  }

  /** Is `millisDelay`, in seconds. */
  secondsDelay(seconds: number): boolean {
    return this.millisDelay(unsigned("delay (s)", seconds) * 1000);
  }

  /** Is `millisDelay`, in minutes. */
  minutesDelay(minutes: number): boolean {
    return this.millisDelay(unsigned("delay (min)", minutes) * 60_000);
  }

  /** The old name of `millisDelay`. */
  delayScript(ms: number): boolean {
    return this.millisDelay(ms);
  }

  /** Is `millisDelayEvent`, in microseconds. */
  microsDelayEvent(micros: number): boolean {
    return this._pollEvent(unsigned("delay (us)", micros), wholeMicros(this._uptime));
  }

  /** Is like `millisDelay`, but is true only while the timer is active. Each true uses up one event. */
  millisDelayEvent(ms: number): boolean {
    return this._pollEvent(unsigned("delay (ms)", ms), wholeMillis(this._uptime));
  }

  /** Is `millisDelayEvent`, in seconds. */
  secondsDelayEvent(seconds: number): boolean {
    return this.millisDelayEvent(unsigned("delay (s)", seconds) * 1000);
  }

  /** Is `millisDelayEvent`, in minutes. */
  minutesDelayEvent(minutes: number): boolean {
    return this.millisDelayEvent(unsigned("delay (min)", minutes) * 60_000);
  }

  /** Starts `repeats` events, or endless ones. It keeps the timestamp, so after a long idle the next poll is true. */
  startDelay(repeats = -1): void {
    this.eventCounter = signedCount("repeats", repeats);
    this.delayActive = repeats !== 0;
  }

  /** Starts endless events. The spelling is the original's. */
  startIndefinate(): void {
    this.startDelay(-1);
  }

  /** Stops the events, and by default zeroes the counter. */
  stopDelay(resetRepeats = true): void {
    this.delayActive = false;
    if (resetRepeats) this.eventCounter = 0;
  }

  /** Stops the events and keeps the counter. The paused time still counts as elapsed. */
  pauseDelay(): void {
    this.stopDelay(false);
  }

  /** Adds to the counter, and activates if any events are left. */
  restartDelay(additional = 0): void {
    this.addCounter(additional);
    this.startDelay(this.eventCounter);
  }

  /** Adds to the counter without activating. An endless timer gets `additional` events, or stays endless for 0. */
  addCounter(additional = 1): void {
    if (signedCount("additional", additional)) {
      this.eventCounter = Math.max(0, Math.max(0, this.eventCounter) + additional);
    }
    this._stopIfSpent();
  }

  /** Starts the period again from now, for all but the microsecond methods. */
  resetDelayTime_mS(): void {
    this._stamp = wholeMillis(this._uptime);
  }

  /** Starts the period again from now, for the microsecond methods. */
  resetDelayTime_uS(): void {
    this._stamp = wholeMicros(this._uptime);
  }

  private _poll(period: number, now: number): boolean {
    if (since(now, this._stamp) < period) return false;
    this._stamp = now;
    return true;
  }

  private _pollEvent(period: number, now: number): boolean {
    // The fields are public, so the counter may have been zeroed from outside.
    this._stopIfSpent();
    if (!this.delayActive || !this._poll(period, now)) return false;
    if (this.eventCounter > 0) this.eventCounter--;
    this._stopIfSpent();
    return true;
  }

  private _stopIfSpent(): void {
    if (!this.eventCounter) this.delayActive = false;
  }
}
