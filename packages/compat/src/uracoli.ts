import type { Scheduler, Timer } from "@tickwork/core";
import { checkFinite, checkFunction, checkNumber, checkOptions, refuse } from "@tickwork/core/host";
import { checkCapacity, checkTimers } from "./shared/checks";
import { unsigned } from "./shared/integers";

/** The handle of no timer. */
export const NONE_TIMER = 0;

/** The options of {@link UracoliTimers}. */
export interface UracoliOptions {
  /** The length of a tick, 1 ms by default. */
  tickMs?: number | undefined;
  /** How many timers there may be. No limit by default. */
  capacity?: number | undefined;
}

/** Returns the ticks until its next run, or 0 or nothing to end. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement runs once
export type UracoliHandler<A> = (arg: A) => number | void;

/** A time stamp, as in a libpcap record. */
export interface UracoliTimeStamp {
  /** The whole seconds, counted on from what `timer_set_systime` set. */
  time_sec: number;
  /** The microseconds within that second. */
  time_usec: number;
}

interface Entry {
  handle: number;
  call: () => unknown;
  /** False while the handler runs. */
  queued: boolean;
  timer?: Timer;
}

/** Microseconds as whole ticks, truncated. */
export function USEC(micros: number, tickMs = 1): number {
  const ticks = checkNumber("time", micros) / (checkFinite("tickMs", tickMs, 0.001) * 1000);
  // A tick such as 0.07 ms is not exact in binary, which can leave a whole count just short.
  return unsigned("time", ticks + ticks / 1e15);
}

/** Milliseconds as whole ticks, truncated. */
export function MSEC(ms: number, tickMs = 1): number {
  return USEC(checkNumber("time", ms) * 1000, tickMs);
}

/**
 * The timer module of µracoli: handlers on a grid of ticks. It wakes only for a tick on which a handler is due. New
 * code can use `timers.task`.
 *
 * Unlike in the original, timers due on one tick all fire on it, setting the system time postpones nothing, and
 * deadlines and handles do not wrap.
 *
 * @example
 * ```ts
 * import { UracoliTimers } from "@tickwork/compat/uracoli";
 * import { timers } from "@tickwork/node";
 *
 * const pool = new UracoliTimers(timers, { tickMs: 2 });
 * pool.timer_start((name) => console.log(name), pool.MSEC(10), "once");
 * ```
 */
export class UracoliTimers {
  /** The handle of no timer. */
  readonly NONE_TIMER = 0;
  private readonly _timers: Scheduler;
  private readonly _tickMs: number;
  private readonly _capacity: number;
  private _entries: Record<number, Entry>;
  private _lastHandle = 0;
  /** The clock at tick 0, in whole microseconds. */
  private _origin = 0;
  /** The tick, the clock and the epoch second when the system time was last set. */
  private _setTick = 0;
  private _setMicros = 0;
  private _setSeconds = 0;

  constructor(timers: Scheduler, options?: UracoliOptions) {
    const { tickMs = 1, capacity } = checkOptions(options);
    this._timers = checkTimers(timers);
    this._tickMs = checkFinite("tickMs", tickMs, 0.001);
    this._capacity = checkCapacity(capacity);
    this._entries = {};
    this.timer_init();
  }

  /** Converts milliseconds to this object's whole ticks, truncated. */
  MSEC(ms: number): number {
    return MSEC(ms, this._tickMs);
  }

  /** Converts microseconds to this object's whole ticks, truncated. */
  USEC(micros: number): number {
    return USEC(micros, this._tickMs);
  }

  /** Drops every timer and starts the time again. The constructor has done so already. */
  timer_init(): void {
    for (const entry of Object.values(this._entries)) entry.timer?.cancel();
    this._entries = {};
    this._origin = this._micros();
    this.timer_set_systime(0);
  }

  /** Calls `handler(arg)` on the `duration`-th tick from now, 0 acting as 1. A full pool gives NONE_TIMER. */
  timer_start<A = undefined>(handler: UracoliHandler<A>, duration: number, arg?: A): number {
    checkFunction("handler", handler);
    const due = this._dueAfter(duration);
    if (this._isFull()) return NONE_TIMER;
    const entry: Entry = {
      handle: this._lastHandle + 1,
      call: (): unknown => handler(arg as A),
      queued: false,
    };
    this._queue(entry, due);
    this._lastHandle = entry.handle;
    this._entries[entry.handle] = entry;
    return entry.handle;
  }

  /**
   * Moves a timer to `duration` ticks from now. Returns the handle, or NONE_TIMER if it is not queued, as in its
   * own handler.
   */
  timer_restart(handle: number, duration: number): number {
    const entry = this._findQueued(handle);
    const due = this._dueAfter(duration);
    if (!entry) return NONE_TIMER;
    this._queue(entry, due);
    return handle;
  }

  /** Stops a timer. Returns the handle, or NONE_TIMER if it is not queued, as in its own handler. */
  timer_stop(handle: number): number {
    const entry = this._findQueued(handle);
    if (!entry) return NONE_TIMER;
    entry.timer?.cancel();
    delete this._entries[handle];
    return handle;
  }

  /** Ticks since the system time was last set. */
  timer_systime(): number {
    return this._tick() - this._setTick;
  }

  /** Sets the epoch second for time stamps and zeroes `timer_systime()`. Pending timers are not moved. */
  timer_set_systime(seconds: number): void {
    this._setSeconds = checkFinite("seconds", unsigned("seconds", seconds), 0);
    this._setTick = this._tick();
    this._setMicros = this._micros();
  }

  /** Fills in `out`, or a new object, and returns it. */
  timer_get_tstamp(out: Partial<UracoliTimeStamp> = {}): UracoliTimeStamp {
    if (!out || typeof out !== "object") refuse(TypeError, "out", "an object", out);
    const micros = this._micros() - this._setMicros;
    out.time_sec = this._setSeconds + Math.floor(micros / 1e6);
    out.time_usec = micros % 1e6;
    return out as UracoliTimeStamp;
  }

  private _micros(): number {
    return Math.floor(this._timers.clock.micros());
  }

  private _microsAt(tick: number): number {
    return this._origin + Math.floor(tick * this._tickMs * 1000 + 0.5);
  }

  private _tick(): number {
    const now = this._micros();
    const tick = Math.floor((now - this._origin) / (this._tickMs * 1000));
    // The quotient ignores that a tick's time is rounded.
    return this._microsAt(tick + 1) <= now ? tick + 1 : tick;
  }

  private _dueAfter(duration: number): number {
    return this._tick() + Math.max(1, unsigned("duration (ticks)", duration));
  }

  private _isFull(): boolean {
    if (this._capacity === Infinity) return false;
    return Object.values(this._entries).filter(isAlive).length >= this._capacity;
  }

  private _findQueued(handle: number): Entry | undefined {
    const entry = this._entries[checkNumber("handle", handle)];
    return entry?.queued && isAlive(entry) ? entry : undefined;
  }

  private _queue(entry: Entry, due: number): void {
    const timer = this._timers.at(this._microsAt(due) / 1000, (): void => this._fire(entry, due));
    entry.timer?.cancel();
    entry.timer = timer;
    entry.queued = true;
  }

  private _fire(entry: Entry, due: number): void {
    entry.queued = false;
    try {
      const wait = unsigned("a handler's result (ticks)", (entry.call() ?? 0) as number);
      // From the tick that was served, so that a late host adds no drift, but never into the past.
      if (wait && isAlive(entry)) this._queue(entry, Math.max(due + wait, this._tick()));
    } finally {
      if (!entry.queued) delete this._entries[entry.handle];
    }
  }
}

/** The scheduler's `cancelAll` ends timers without telling us. */
function isAlive(entry: Entry): boolean {
  return entry.timer?.state === "running";
}
