import type { Scheduler, Timer } from "@tickwork/core";
import { refuse } from "@tickwork/core/host";
import { checkTimers } from "./shared/checks";
import { unsigned } from "./shared/integers";

/** The program's own structure. Any object will do: the first call fills it in. */
export interface DueTimer {
  /** Milliseconds left, rounded up. Read-only while the timer runs. */
  nCount: number;
  /** Whether the timer is running. */
  bStart: boolean;
  /** Whether the time has run out since the last start or reset. */
  bExpired: boolean;
}

/**
 * The Arduino Due timer control of Wilfried Voss. New code can use the core's `Countdown`.
 *
 * Unlike in the original, any object serves as the structure, and there is no 1 ms interrupt, so `nCount` is
 * read-only while the timer runs. A structure is held until `TimerReset` or `TimerInit`.
 *
 * @example
 * ```ts
 * import { type DueTimer, DueTimers } from "@tickwork/compat/due-timers";
 * import { timers } from "@tickwork/node";
 *
 * const state: Partial<DueTimer> = {};
 * new DueTimers(timers).TimerStart(state, 10);
 * await timers.sleep(20);
 * console.log(state.bExpired);
 * ```
 *
 * ```text output
 * true
 * ```
 */
export class DueTimers {
  private readonly _timers: Scheduler;
  /** What has been started and not reset since, which is what `TimerInit` has to clear. */
  private readonly _started: { state: Partial<DueTimer>; timer: Timer }[];

  constructor(timers: Scheduler) {
    this._timers = checkTimers(timers);
    this._started = [];
  }

  /** Stops and clears every structure. */
  TimerInit(): void {
    for (const entry of this._started.slice()) this.TimerReset(entry.state);
  }

  /** Clears `bExpired`, and sets it `ms` from now. */
  TimerStart(state: Partial<DueTimer>, ms: number): void {
    checkState(state);
    const timer = this._timers.after(unsigned("time (ms)", ms), (): void => settle(state, !!state.bStart));
    this.TimerReset(state);
    this._started.push({ state, timer });
    delete state.nCount;
    Object.defineProperty(state, "nCount", {
      get: (): number => Math.ceil(timer.remaining()),
      enumerable: true,
      configurable: true,
    });
    state.bStart = true;
  }

  /** Stops it and clears its fields. */
  TimerReset(state: Partial<DueTimer>): void {
    checkState(state);
    const index = this._started.findIndex((entry): boolean => entry.state === state);
    if (index >= 0) this._started.splice(index, 1)[0]?.timer.cancel();
    settle(state, false);
  }
}

function checkState(state: Partial<DueTimer>): void {
  if (!state || typeof state !== "object" || (Object.isExtensible && !Object.isExtensible(state))) {
    refuse(TypeError, "timer", "an extensible object", state);
  }
}

function settle(state: Partial<DueTimer>, expired: boolean): void {
  delete state.nCount;
  state.nCount = 0;
  state.bStart = false;
  state.bExpired = expired;
}
