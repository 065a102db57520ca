import { checkDelay, checkFunction, checkNumber } from "../check";
import type { Scheduler } from "../scheduler/scheduler";
import { checkTimerOptions, type TimerOptions } from "../scheduler/timer-options";
import { Limiter } from "./limiter";

/** What {@link debounce} and {@link throttle} return. `fn` gets the arguments and `this` of the latest call. */
export interface RateLimited<Args extends unknown[]> {
  /** Asks for a call of `fn`, which may be made now, later or not at all. */
  (...args: Args): void;
  /** Drops the call that is waiting. */
  cancel(): void;
  /** Makes the call that is waiting now, if there is one. */
  flush(): void;
  /** Whether a call is waiting. */
  pending(): boolean;
}

/** The options of {@link throttle}. An abort of `signal` drops the call that is waiting, and all later ones. */
export interface ThrottleOptions extends TimerOptions {
  /**
   * Whether the first call of a burst goes through at once. The default is true for `throttle`, false for `debounce`.
   */
  leading?: boolean | undefined;
  /** Whether the last call of a burst goes through after the wait, unless it already has. True by default. */
  trailing?: boolean | undefined;
  /** With `false`, a call waits until the promise that `fn` last returned has settled. True by default. */
  overlap?: boolean | undefined;
}

/** The options of {@link debounce}. */
export interface DebounceOptions extends ThrottleOptions {
  /** The longest that a steady stream of calls can keep `fn` waiting, in milliseconds. There is no limit by default. */
  maxWait?: number | undefined;
}

/**
 * Returns a wrapper, which calls `fn` once the wrapper has not been called for `ms`.
 *
 * @example
 * ```ts
 * import { debounce, timers } from "@tickwork/node";
 *
 * const search = debounce(timers, 30, (text: string) => console.log("Searching for", text));
 * search("ti");
 * search("tick"); // Only this one reaches the function.
 * ```
 */
export function debounce<Args extends unknown[]>(
  timers: Scheduler,
  ms: number,
  fn: (...args: Args) => unknown,
  options?: DebounceOptions,
): RateLimited<Args> {
  const { maxWait = Infinity } = checkTimerOptions(options);
  return rateLimit(timers, fn, checkDelay(ms), checkNumber("maxWait", maxWait), options);
}

/**
 * Returns a wrapper, which calls `fn` at once, and then at most once in each `ms`. By default, the last call is never
 * lost.
 *
 * @example
 * ```ts
 * import { throttle, timers } from "@tickwork/node";
 *
 * const show = throttle(timers, 30, (percent: number) => console.log(`${percent}%`));
 * for (const percent of [0, 50, 100]) show(percent); // It shows 0% now, and 100% in 30 ms.
 * ```
 */
export function throttle<Args extends unknown[]>(
  timers: Scheduler,
  ms: number,
  fn: (...args: Args) => unknown,
  options?: ThrottleOptions,
): RateLimited<Args> {
  return rateLimit(timers, fn, undefined, checkDelay(ms), options);
}

function rateLimit<Args extends unknown[]>(
  timers: Scheduler,
  fn: (...args: Args) => unknown,
  quietMs: number | undefined,
  windowMs: number,
  options: ThrottleOptions | undefined,
): RateLimited<Args> {
  const {
    leading = quietMs === undefined,
    trailing = true,
    overlap = true,
    signal,
    ref,
  } = checkTimerOptions(options);
  const limiter = new Limiter(timers, checkFunction("callback (fn)", fn), {
    _quietMs: quietMs,
    _windowMs: windowMs,
    _leads: leading,
    _trails: trailing,
    _overlaps: overlap,
    _options: signal || ref === false ? { signal, ref } : undefined,
  });
  function limited(this: unknown, ...args: Args): void {
    limiter._take(this, args);
  }
  limited.cancel = (): void => limiter._cancel();
  limited.flush = (): unknown => limiter._flush();
  limited.pending = (): boolean => limiter._isPending();
  return limited;
}
