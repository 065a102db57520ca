import { checkNumber } from "../check";

/**
 * Converts microseconds to milliseconds, which is the unit of every duration in Tickwork.
 *
 * @example
 * ```ts
 * import { microseconds, timers } from "@tickwork/node";
 *
 * await timers.sleep(microseconds(250));
 * ```
 */
export function microseconds(n: number): number {
  return checkNumber("microseconds", n) / 1000;
}

/**
 * Converts seconds to milliseconds.
 *
 * @example
 * ```ts
 * import { seconds } from "@tickwork/core";
 *
 * const timeout = seconds(1.5); // 1500
 * ```
 */
export function seconds(n: number): number {
  return checkNumber("seconds", n) * 1000;
}

/**
 * Converts minutes to milliseconds.
 *
 * @example
 * ```ts
 * import { minutes, seconds } from "@tickwork/core";
 *
 * const egg = minutes(4) + seconds(30);
 * ```
 */
export function minutes(n: number): number {
  return checkNumber("minutes", n) * 60_000;
}

/**
 * Converts hours to milliseconds.
 *
 * @example
 * ```ts
 * import { hours, minutes } from "@tickwork/core";
 *
 * const film = hours(1) + minutes(30);
 * ```
 */
export function hours(n: number): number {
  return checkNumber("hours", n) * 3_600_000;
}

/**
 * Converts days to milliseconds. A day is always 24 hours.
 *
 * @example
 * ```ts
 * import { days } from "@tickwork/core";
 *
 * const week = days(7);
 * ```
 */
export function days(n: number): number {
  return checkNumber("days", n) * 86_400_000;
}
