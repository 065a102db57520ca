import { checkCount, checkFinite, checkOptions } from "../check";
import { Heap } from "../queue/heap";
import type { Entry } from "../queue/queue";
import type { Alarm, NamedDriver } from "./clock";
import { toMicros } from "./micros";

export interface VirtualClockOptions {
  /** How many passes in a row may make no progress before `advance` throws. 100,000 by default. */
  maxZeroDelays?: number | undefined;
}

interface Wake extends Entry {
  _callback: () => void;
}

/** A driver for tests. Time moves only when told to, in whole microseconds. */
export class VirtualClock implements NamedDriver {
  readonly name: string = "virtual";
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

  micros(): number {
    return this._now;
  }

  /** The time in milliseconds. */
  now(): number {
    return this._now / 1000;
  }

  /** Moves time on, stopping at each deadline so that a callback sees its exact time. An error stops it there. */
  advance(ms: number): void {
    const step = this._stepper(ms);
    while (step());
  }

  /** Like `advance`, and lets promises settle before each pass and after the last. */
  advanceAsync(ms: number): Promise<void> {
    const step = this._stepper(ms);
    let turns = 0;
    return new Promise((resolve, reject) => {
      const turn = (): void => {
        try {
          // The core has no host timer to wait on, so it allows a number of promise turns.
          if (++turns % 256 || step()) Promise.resolve().then(turn);
          else resolve();
        } catch (error) {
          reject(error);
        }
      };
      turn();
    });
  }

  /** Moves time on and runs nothing, as a stall would. `advance(0)` then runs what is overdue. */
  jump(ms: number): void {
    this._now += toMicros(checkFinite("ms", ms, 0));
  }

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

  /** A function that wakes the next alarm within `ms` from now, or else moves to the end and returns false. */
  private _stepper(ms: number): () => boolean {
    const end = this._now + toMicros(checkFinite("ms", ms, 0));
    let furthest = -Infinity;
    let stuck = 0;
    return (): boolean => {
      const next = this._queue._top();
      const deadline = next?._deadline ?? Infinity;
      this._now = Math.max(this._now, Math.min(deadline, end));
      if (deadline > end) return false;
      // A burst is many passes at one instant too, but its deadlines move on.
      stuck = deadline > furthest ? 0 : stuck + 1;
      furthest = Math.max(furthest, deadline);
      if (stuck > this._maxZeroDelays) throw new Error("endless chain of zero delays");
      (next as Wake)._callback();
      return true;
    };
  }
}
