import { checkNumber, refuse } from "../../check";
import type { Scheduler } from "../../scheduler/scheduler";
import { startWallTimer, type WallClockOptions, type WallClockTimer } from "./wall-timer";

/**
 * Runs `fn` once, when the wall clock reaches `date`, which is a Date or milliseconds since 1970. `fn` gets that time
 * as a number. A time that has passed is due at once.
 *
 * @example
 * ```ts
 * import { atDate, timers } from "@tickwork/node";
 *
 * const expiry = new Date(Date.now() + 20);
 * atDate(timers, expiry, () => console.log("The token has expired"));
 * ```
 */
export function atDate(
  timers: Scheduler,
  date: Date | number,
  fn: (timeMs: number) => unknown,
  options?: WallClockOptions,
): WallClockTimer {
  // It does not use `instanceof`, which is false for a Date from another realm, or if `Date` has been replaced.
  const time = date && typeof date === "object" && typeof date.getTime === "function" ? date.getTime() : date;
  if (typeof time !== "number") refuse(TypeError, "date", "a Date or a number", date);
  checkNumber("date", time);
  const due = (): number => time;
  return startWallTimer(timers, { next: due, serve: due, repeats: false }, fn, options);
}
