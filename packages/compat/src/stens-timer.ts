import type { Clock } from "@tickwork/core";
import { checkClock, checkNumber, checkOptions, refuse } from "@tickwork/core/host";
import { checkCapacity, checkHandler, checkListener } from "./shared/checks";
import { signed, signedCount, WRAP, wrap32 } from "./shared/integers";
import { perClock, refuseFrozen } from "./shared/per-clock";
import { runPass } from "./shared/run-pass";

/** The options of {@link StensTimer}. */
export interface StensTimerOptions {
  /** How many timers there may be. The original has 20; here there is no limit by default. */
  capacity?: number | undefined;
}

/** An object that gets its own timers, in place of the static callback. */
export interface StensTimerListener {
  /** Is called each time that one of its timers fires. */
  timerCallback(timer: StensTimerEntry): void;
}

/** The static callback, which gets each timer that has no listener. */
export type StensTimerCallback = (timer: StensTimerEntry) => void;

/** On the clock's own grid, because a sketch compares last calls with `millis(clock)`. */
function clockMillis(clock: Clock): number {
  return Math.floor(clock.micros() / 1000);
}

/** The original's `Timer`: what `setTimer` and `setInterval` return, and what a callback gets. */
class StensTimerEntry {
  /** @internal */ _lastCall: number;
  private readonly _clock: Clock;
  private readonly _listener: StensTimerListener | null;
  /** @internal */ _id = 0;
  private _action = 0;
  private _delay = 0;
  private _repetitions = 0;

  /** @internal */
  constructor(clock: Clock, listener: StensTimerListener | null) {
    this._clock = clock;
    this._listener = listener;
    this._lastCall = clockMillis(clock);
  }

  /** Returns its number, which `deleteTimer` also takes. */
  getId(): number {
    return this._id;
  }

  /** Returns its listener, or null if it goes to the static callback. */
  getListener(): StensTimerListener | null {
    return this._listener;
  }

  /** Returns whether `other` is this very timer. */
  equals(other: StensTimerEntry | null): boolean {
    return other === this;
  }

  /** Returns the number by which a callback tells what the timer is for. */
  getAction(): number {
    return this._action;
  }

  /** Changes its action number. */
  setAction(action: number): void {
    this._action = checkNumber("action", action);
  }

  /** Returns its delay or interval, in milliseconds. */
  getDelay(): number {
    return this._delay;
  }

  /** Changes its delay. That counts from the last call, so it moves the current deadline. */
  setDelay(ms: number): void {
    this._delay = signed("delay (ms)", ms);
  }

  /** Returns how many firings are left. In the callback, this includes the current one. */
  getRepetitions(): number {
    return this._repetitions;
  }

  /** Sets how many firings are left. Zero or less means for ever. */
  setRepetitions(repetitions: number): void {
    this._repetitions = signedCount("repetitions", repetitions);
  }

  /**
   * Returns when it last fired or was made, on the scale of `millis(clock)`. A time before the last wrap is
   * negative.
   */
  getLastCall(): number {
    const now = clockMillis(this._clock);
    return this._lastCall - now + wrap32(now);
  }

  /** Sets the time that its delay counts from, on the scale of `millis(clock)`. */
  setLastCall(ms: number): void {
    const now = clockMillis(this._clock);
    const ahead = signed("lastCall (ms)", ms) - wrap32(now);
    // Weeks ahead is a reading that was taken before millis() wrapped.
    this._lastCall = now + (ahead > WRAP / 2 && now >= WRAP ? ahead - WRAP : ahead);
  }
}

export type { StensTimerEntry };

/**
 * Arjen Stens's StensTimer: timers that carry an action number, polled together by `run()`. New code can use
 * `timers.after` and `timers.every`.
 *
 * Unlike in the original, a listener gets its timers even when there is a static callback, deadlines work past 24.8
 * days, and `deleteTimer` is safe behind an empty slot and in a callback.
 *
 * @example
 * ```ts
 * import { StensTimer } from "@tickwork/compat/stens-timer";
 * import { clock } from "@tickwork/node";
 *
 * const stens = StensTimer.getInstance(clock);
 * stens.setStaticCallback((timer) => console.log("action", timer.getAction()));
 * stens.setTimer(1, 100);
 * export function loop() {
 *   stens.run();
 * }
 * ```
 */
export class StensTimer {
  private readonly _clock: Clock;
  private readonly _capacity: number;
  private readonly _slots: (StensTimerEntry | null)[];
  private _callback: StensTimerCallback | null = null;
  private _lastId = 0;

  constructor(clock: Clock, options?: StensTimerOptions) {
    this._clock = checkClock(clock);
    this._capacity = checkCapacity(checkOptions(options).capacity);
    this._slots = [];
  }

  /** Returns the one shared instance for this clock. A frozen clock is refused: wrap it in a `ScaledClock`. */
  static getInstance(clock: Clock): StensTimer {
    return perClock(clock, "tickwork.stens", (): StensTimer => new StensTimer(clock)) || refuseFrozen(clock);
  }

  /** Sets the callback that gets every timer that has no listener. */
  setStaticCallback(callback: StensTimerCallback | null): void {
    this._callback = checkHandler("callback", callback);
  }

  /** Removes the static callback. */
  deleteStaticCallback(): void {
    this._callback = null;
  }

  /**
   * Sets a timer that fires `repetitions` times, once by default. It returns null when the slots are full, or when
   * there is neither a listener nor a static callback.
   */
  setTimer(action: number, delayMs: number, repetitions?: number): StensTimerEntry | null;
  /** Does the same for a timer that goes to `listener`. */
  setTimer(
    listener: StensTimerListener | null,
    action: number,
    delayMs: number,
    repetitions?: number,
  ): StensTimerEntry | null;
  setTimer(first: StensTimerListener | null | number, second: number, third?: number, fourth?: number) {
    return typeof first === "object"
      ? this._add(first, second, third as number, fourth)
      : this._add(null, first, second, third);
  }

  /** Sets a timer that fires until it is deleted. It returns null where `setTimer` does. */
  setInterval(action: number, intervalMs: number): StensTimerEntry | null;
  /** Does the same for a timer that goes to `listener`. */
  setInterval(
    listener: StensTimerListener | null,
    action: number,
    intervalMs: number,
  ): StensTimerEntry | null;
  setInterval(first: StensTimerListener | null | number, second: number, third?: number) {
    return typeof first === "object"
      ? this._add(first, second, third as number, 0)
      : this._add(null, first, second, 0);
  }

  /** Deletes a timer, given itself or its id. One that has gone already is ignored. */
  deleteTimer(timer: StensTimerEntry | number | null): void {
    if (timer !== null && typeof timer !== "number" && !timer?.getId) {
      refuse(TypeError, "timer", "a timer or its id", timer);
    }
    this._slots.forEach((held, slot): void => {
      if (held && (held === timer || held._id === timer)) this._slots[slot] = null;
    });
  }

  /** Deletes every timer. */
  deleteTimers(): void {
    this._slots.splice(0, this._slots.length);
  }

  /**
   * Fires what is due, in slot order. If callbacks throw, the others still run, and then it throws: several errors
   * come as one, with a list in `errors`.
   */
  run(): void {
    const now = clockMillis(this._clock);
    let next = 0;
    runPass((): boolean => {
      const slot = next++;
      const timer = this._slots[slot];
      if (timer && now >= timer._lastCall + timer.getDelay()) this._fire(timer, slot, now);
      return next < this._slots.length;
    });
  }

  private _fire(timer: StensTimerEntry, slot: number, now: number): void {
    const listener = timer.getListener();
    const callback = this._callback;
    timer._lastCall = now;
    try {
      if (listener) listener.timerCallback(timer);
      else if (callback) callback(timer);
    } finally {
      const left = timer.getRepetitions();
      if (left > 1) timer.setRepetitions(left - 1);
      // The callback may have given this slot to another timer.
      else if (left === 1 && this._slots[slot] === timer) this._slots[slot] = null;
    }
  }

  private _add(
    listener: StensTimerListener | null,
    action: number,
    delayMs: number,
    repetitions = 1,
  ): StensTimerEntry | null {
    const timer = new StensTimerEntry(this._clock, checkListener("listener", listener, "timerCallback"));
    timer.setAction(action);
    timer.setDelay(delayMs);
    timer.setRepetitions(repetitions);
    const free = this._slots.indexOf(null);
    const slot = free < 0 ? this._slots.length : free;
    if (slot >= this._capacity || !(listener || this._callback)) return null;
    timer._id = ++this._lastId;
    this._slots[slot] = timer;
    return timer;
  }
}
