import type { TimersHost } from "./host";
import { type Callback, defineTimeout, doNothing, type Handle } from "./timeout";

/** Node's four timer functions. */
export interface Timers {
  /** Calls back once, after `delay` milliseconds and never sooner. */
  setTimeout(callback: Callback, delay?: number, ...args: unknown[]): Handle;
  /** Calls back every `delay` milliseconds, without drift. */
  setInterval(callback: Callback, delay?: number, ...args: unknown[]): Handle;
  /** Clears one of these timers or one of the host's, by its handle or its number. */
  clearTimeout(timer: unknown): void;
  /** The same as `clearTimeout`. */
  clearInterval(timer: unknown): void;
}

/** Adding less than this to a clock reading could be lost in rounding. */
const SHORTEST_MS = 0.001;

/** Node's timer functions, on a driver. Making them starts nothing. */
export function createTimers(host: TimersHost): Timers {
  const byNumber = new Map<string, Handle>();
  const Timeout = defineTimeout(host, byNumber);
  const { setTimeout: setHostTimeout, clearTimeout: clearHostTimeout } = host;

  function readDelay(delay: number | undefined): number {
    const ms = delay === undefined ? 0 : delay * 1;
    if (ms > 0) return Math.max(ms, SHORTEST_MS);
    // Some versions of Node warn about a negative or NaN delay, so the host is shown it too.
    if (ms !== 0) clearHostTimeout(setHostTimeout(doNothing, ms));
    return 1;
  }

  function start(
    callback: Callback,
    delay: number | undefined,
    args: unknown[] | undefined,
    repeats: boolean,
  ): Handle {
    // This makes the host throw its own error for a bad callback.
    if (typeof callback !== "function") setHostTimeout(callback, 1);
    return new Timeout(callback, readDelay(delay), args, repeats);
  }

  function clear(timer: unknown): void {
    const isNumber = typeof timer === "number" || typeof timer === "string";
    const own = isNumber ? byNumber.get(`${timer}`) : timer;
    if (own instanceof Timeout) own.close();
    else clearHostTimeout(timer);
  }

  return {
    // Because the case of no arguments has its own call, V8 does not allocate an empty `args` array.
    setTimeout: (callback: Callback, delay?: number, ...args: unknown[]): Handle =>
      args.length ? start(callback, delay, args, false) : start(callback, delay, undefined, false),
    setInterval: (callback: Callback, delay?: number, ...args: unknown[]): Handle =>
      start(callback, delay, args, true),
    clearTimeout: (timer: unknown): void => clear(timer),
    clearInterval: (timer: unknown): void => clear(timer),
  };
}
