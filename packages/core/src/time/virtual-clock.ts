import { checkCount, checkFinite, checkOptions } from "../check";
import { Heap } from "../queue/heap";
import type { Entry } from "../queue/queue";
import type { Alarm, NamedDriver } from "./clock";
import { toMicros } from "./micros";

/** The options of {@link VirtualClock}. */
export interface VirtualClockOptions {
  /**
   * How many times in a row a scheduler may wake with no later deadline before `advance` throws, 100,000 by
   * default. It makes an endless chain of zero delays an error and not a hang.
   */
  maxZeroDelays?: number | undefined;
}

interface Wake extends Entry {
  _callback: () => void;
}

/**
 * A driver for tests and simulations, whose time moves only when it is told to, in whole microseconds.
 *
 * It replaces no global, so `Date` and `setTimeout` stay real. Several schedulers can share one.
 *
 *     deadlines           10   20   30
 *     advance(35)    +----*----*----*--|      stops at each
 *     jump(35)       +-----------------|      runs nothing
 *
 * @example
 * ```ts
 * import { hours, Scheduler, VirtualClock } from "@tickwork/core";
 *
 * const clock = new VirtualClock();
 * new Scheduler(clock).after(hours(1), () => console.log("at", clock.now()));
 * clock.advance(hours(2));
 * ```
 *
 * ```text output
 * at 3600000
 * ```
 */
export class VirtualClock implements NamedDriver {
  /** It is always `"virtual"`. */
  readonly name: string = "virtual";
  /** It is always 0.001 ms. */
  readonly resolution: number = 0.001;
  private _now: number;
  private _order = 0;
  private readonly _queue = new Heap<Wake>();
  private readonly _maxZeroDelays: number;

  constructor(startMs = 0, options?: VirtualClockOptions) {
    const { maxZeroDelays = 100_000 } = checkOptions(options);
    this._now = toMicros(checkFinite("startMs", startMs));
    this._maxZeroDelays = checkCount("maxZeroDelays", maxZeroDelays, 1);
  }

  /** Returns the time in microseconds. */
  micros(): number {
    return this._now;
  }

  /** Returns the time in milliseconds. */
  now(): number {
    return this._now / 1000;
  }

  /**
   * Moves the time on by `ms`, and stops at each deadline so that a callback sees its exact time.
   *
   * If a callback throws and its scheduler has no `onError`, the clock stays at that deadline and this call throws.
   */
  advance(ms: number): void {
    const step = this._stepper(ms);
    while (step());
  }

  /**
   * Does what {@link advance} does, and lets promises settle before each wake of a scheduler and after the last.
   * Use it for code that has `await`.
   *
   * It allows 256 microtask turns each time, and does not wait for real I/O.
   */
  advanceAsync(ms: number): Promise<void> {
    const step = this._stepper(ms);
    let turns = 0;
    return new Promise((resolve, reject) => {
      const turn = (): void => {
        try {
          // The core cannot wait for an event-loop turn, so it waits a fixed number of microtask turns.
          if (++turns % 256 || step()) Promise.resolve().then(turn);
          else resolve();
        } catch (error) {
          reject(error);
        }
      };
      turn();
    });
  }

  /** Moves the time on and runs nothing, as a stall would. `advance(0)` then runs what is overdue. */
  jump(ms: number): void {
    this._now += toMicros(checkFinite("ms", ms, 0));
  }

  /** Makes an alarm that `advance` wakes. A scheduler calls this. */
  createAlarm(wake: () => void): Alarm {
    let pending: Wake | undefined;
    const clear = (): void => {
      if (pending) this._queue._remove(pending);
      pending = undefined;
    };
    const callback = (): void => {
      clear();
      wake();
    };
    return {
      set: (atMicros: number): void => {
        clear();
        pending = { _deadline: Math.ceil(atMicros), _order: this._order++, _place: 0, _callback: callback };
        this._queue._insert(pending);
      },
      clear,
    };
  }

  /**
   * Returns a function that wakes the next alarm due within `ms` from now. When none is left, that function moves
   * the time to the end of `ms` and returns false.
   */
  private _stepper(ms: number): () => boolean {
    const end = this._now + toMicros(checkFinite("ms", ms, 0));
    let furthest = -Infinity;
    let stuck = 0;
    return (): boolean => {
      const next = this._queue._top();
      const deadline = next?._deadline ?? Infinity;
      this._now = Math.max(this._now, Math.min(deadline, end));
      if (deadline > end) return false;
      // A "burst" series also wakes many times at one instant, but each deadline is later, so it is not stuck.
      stuck = deadline > furthest ? 0 : stuck + 1;
      furthest = Math.max(furthest, deadline);
      if (stuck > this._maxZeroDelays) throw new Error("endless chain of zero delays");
      (next as Wake)._callback();
      return true;
    };
  }
}
