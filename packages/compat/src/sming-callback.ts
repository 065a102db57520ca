import type { Scheduler, Timer } from "@tickwork/core";
import { checkHandler, checkTimers } from "./shared/checks";
import { divideHalfUp, signed, unsigned } from "./shared/integers";

/** What Sming's callback timers share. A tick is a microsecond. */
abstract class CallbackTimer {
  private readonly _timers: Scheduler;
  private readonly _name: string;
  private readonly _minTicks: number;
  private readonly _maxTicks: number;
  private _callback: ((arg: never) => void) | null = null;
  private _arg: unknown;
  /** Zero while there is no valid interval. */
  private _ticks = 0;
  private _repeating = false;
  private _timer: Timer | undefined;

  constructor(timers: Scheduler, name: string, minTicks: number, maxTicks: number) {
    this._timers = checkTimers(timers);
    this._name = name;
    this._minTicks = minTicks;
    this._maxTicks = maxTicks;
  }

  /** Sets the interval and the callback. It does not start the timer. */
  initializeMs<A = undefined>(ms: number, callback?: ((arg: A) => void) | null, arg?: A): this {
    return this.initializeUs(signed("interval (ms)", ms) * 1000, callback, arg);
  }

  /** Is `initializeMs`, in microseconds. */
  initializeUs<A = undefined>(micros: number, callback?: ((arg: A) => void) | null, arg?: A): this {
    const ticks = signed("interval (us)", micros);
    this.setCallback(callback, arg);
    this.setInterval(ticks);
    return this;
  }

  /** Sets the callback and the argument that it gets. This stops the timer. */
  setCallback<A = undefined>(callback: ((arg: A) => void) | null | undefined, arg?: A): void {
    this._callback = checkHandler("callback", callback);
    this._arg = arg;
    this.stop();
  }

  /**
   * Sets the interval in ticks, which are microseconds. A valid one re-arms a started timer from now. Any other
   * stops it and unsets the interval. It returns whether the timer is started, not whether the interval was taken.
   */
  setInterval(ticks: number): boolean {
    this._ticks = this.checkInterval(ticks) ? Math.floor(ticks) : 0;
    if (!this._ticks) this.stop();
    return this.isStarted() && this.restart();
  }

  /** Is `setInterval`, in milliseconds. */
  setIntervalMs(ms: number): boolean {
    return this.setInterval(signed("interval (ms)", ms) * 1000);
  }

  /** Is `setInterval`, in microseconds. */
  setIntervalUs(micros: number): boolean {
    return this.setInterval(signed("interval (us)", micros));
  }

  /** Returns the interval in ticks, or 0 if there is none. */
  getInterval(): number {
    return this._ticks;
  }

  /** Returns the interval, to the nearest millisecond. */
  getIntervalMs(): number {
    return divideHalfUp(this._ticks, 1000);
  }

  /** Returns the interval in microseconds. */
  getIntervalUs(): number {
    return this._ticks;
  }

  /** Returns whether this timer can take an interval of that many ticks. */
  checkInterval(ticks: number): boolean {
    const whole = signed("interval (ticks)", ticks);
    return whole >= this._minTicks && whole <= this._maxTicks;
  }

  /** Arms it from now, or returns false if it lacks a callback or an interval. No period is ever dropped. */
  start(repeating = true): boolean {
    if (!this._callback || !this._ticks) return false;
    const ms = this._ticks / 1000;
    const fire = (): void => this._fire();
    const timer = repeating
      ? this._timers.every(ms, fire, { missed: "burst" })
      : this._timers.after(ms, fire);
    this.stop();
    this._timer = timer;
    this._repeating = !!repeating;
    return true;
  }

  /** Is `start(false)`: it arms the timer for one call. */
  startOnce(): boolean {
    return this.start(false);
  }

  /** Starts it in its last mode, or once if it never ran. */
  restart(): boolean {
    return this.start(this._repeating);
  }

  /** Stops the timer, and keeps its callback and interval. */
  stop(): void {
    this._timer?.cancel();
    this._timer = undefined;
  }

  /** Returns whether it is armed. A one-shot is no longer started by the time of its callback. */
  isStarted(): boolean {
    return this._timer?.state === "running";
  }

  /** Returns the shortest interval that it takes. */
  minTicks(): number {
    return this._minTicks;
  }

  /** Returns the longest interval that it takes. */
  maxTicks(): number {
    return this._maxTicks;
  }

  /** Converts microseconds to whole ticks. A tick is a microsecond. */
  usToTicks(micros: number): number {
    return unsigned("time (us)", micros);
  }

  /** Converts ticks to whole microseconds. A tick is a microsecond. */
  ticksToUs(ticks: number): number {
    return unsigned("ticks", ticks);
  }

  /** Describes the timer and its interval. */
  toString(): string {
    return `${this._name}: interval = ${this._ticks}us, ticks = ${this._ticks}`;
  }

  /** @internal */
  protected _fire(): void {
    const callback = this._callback;
    if (!this._repeating) this.stop();
    if (callback) callback(this._arg as never);
  }
}

/** A {@link SmingTimer} for 50 µs to 8.4 s. It is an ordinary timer and not an interrupt, so there may be many. */
export class HardwareTimer extends CallbackTimer {
  constructor(timers: Scheduler) {
    super(timers, "HardwareTimer", 50, 8_388_607);
  }
}

/** A {@link SmingTimer} for up to 35.8 minutes. */
export class SimpleTimer extends CallbackTimer {
  constructor(timers: Scheduler) {
    super(timers, "SimpleTimer", 1, 2_147_483_647);
  }
}

/**
 * Sming's `Timer`: a callback timer for intervals of up to 8.9 years. New code can use `timers.every` with
 * `missed: "burst"`.
 *
 * Unlike in the original, a one-shot that has fired is not started, and a long interval loses no remainder.
 *
 * @example
 * ```ts
 * import { SmingTimer } from "@tickwork/compat/sming-callback";
 * import { timers } from "@tickwork/node";
 *
 * new SmingTimer(timers).initializeMs(10, () => console.log("once")).startOnce();
 * ```
 */
export class SmingTimer extends CallbackTimer {
  constructor(timers: Scheduler) {
    super(timers, "Timer", 1, 281_474_976_710_655);
  }
}

/** A {@link SmingTimer} that stops, and lets go of its callback, after the first call. */
export class AutoDeleteTimer extends SmingTimer {
  /** @internal */
  protected override _fire(): void {
    try {
      super._fire();
    } finally {
      this.setCallback(null);
    }
  }
}
