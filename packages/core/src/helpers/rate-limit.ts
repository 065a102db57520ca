import { checkDelay, checkFunction, checkNumber } from "../check";
import type { Scheduler } from "../scheduler/scheduler";
import { checkTimerOptions, type TimerOptions } from "../scheduler/timer-options";
import { Limiter } from "./limiter";

/** A function whose calls are held back. The latest arguments win. */
export interface RateLimited<Args extends unknown[]> {
  (...args: Args): void;
  /** Drops the call that is waiting. */
  cancel(): void;
  /** Makes the call that is waiting now, if there is one. */
  flush(): void;
  /** Whether a call is waiting. */
  pending(): boolean;
}

export interface ThrottleOptions extends TimerOptions {
  /** Whether the first call of a burst goes through at once. By default it does for `throttle` alone. */
  leading?: boolean | undefined;
  /** Whether the last call of a burst goes through after the wait, as it does by default. */
  trailing?: boolean | undefined;
  /** `false` has a call wait until the promise from the last one has settled. */
  overlap?: boolean | undefined;
}

export interface DebounceOptions extends ThrottleOptions {
  /** The longest that a steady stream of calls can hold `fn` back, in milliseconds. */
  maxWait?: number | undefined;
}

/** Calls `fn` once calls have stopped for `ms`. */
export function debounce<Args extends unknown[]>(
  timers: Scheduler,
  ms: number,
  fn: (...args: Args) => unknown,
  options?: DebounceOptions,
): RateLimited<Args> {
  const { maxWait = Infinity } = checkTimerOptions(options);
  return rateLimit(timers, fn, checkDelay(ms), checkNumber("maxWait", maxWait), options);
}

/** Calls `fn` at once, and then at most once in each `ms`. The last call is never lost. */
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
