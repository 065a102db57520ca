import { checkNumber, refuse } from "../../check";
import type { Scheduler } from "../../scheduler/scheduler";
import { startWallTimer, type WallClockOptions, type WallClockTimer } from "./wall-timer";

/**
 * Runs `fn` once, when the wall clock reaches `date`: a Date, or milliseconds since 1970. `fn` gets that time
 * as a number. One that has passed means now.
 */
export function atDate(
  timers: Scheduler,
  date: Date | number,
  fn: (timeMs: number) => unknown,
  options?: WallClockOptions,
): WallClockTimer {
  // Not `instanceof`, which a Date from another realm or from fake timers would fail.
  const time = date && typeof date === "object" && typeof date.getTime === "function" ? date.getTime() : date;
  if (typeof time !== "number") refuse(TypeError, "date", "a Date or a number", date);
  checkNumber("date", time);
  const due = (): number => time;
  return startWallTimer(timers, { next: due, serve: due, repeats: false }, fn, options);
}
