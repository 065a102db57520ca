import type { Clock } from "@tickwork/core";
import { checkClock } from "@tickwork/core/host";
import { wrap32 } from "./shared/integers";

/**
 * Arduino's `millis()`: the whole milliseconds since the clock's origin. It wraps after 49.7 days, so subtract as
 * `(now - then) >>> 0`. New code can use `timers.now()` or a `Stopwatch`.
 *
 * @example
 * ```ts
 * import { millis } from "@tickwork/compat/arduino";
 * import { clock } from "@tickwork/node";
 *
 * const start = millis(clock);
 * console.log((millis(clock) - start) >>> 0);
 * ```
 */
export function millis(clock: Clock): number {
  return wrap32(Math.floor(checkClock(clock).micros() / 1000));
}

/** Arduino's `micros()`: the whole microseconds since the clock's origin. It wraps after 71.6 minutes. */
export function micros(clock: Clock): number {
  return wrap32(Math.floor(checkClock(clock).micros()));
}
