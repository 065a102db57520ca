import { checkFinite, checkOptions } from "../../check";
import type { Scheduler } from "../../scheduler/scheduler";
import { startWallTimer, type WallClockOptions, type WallClockTimer } from "./wall-timer";

/** The options of {@link everyAligned}. */
export interface EveryAlignedOptions extends WallClockOptions {
  /** Milliseconds added to each multiple of the period, 0 by default. */
  offset?: number | undefined;
}

/**
 * Runs `fn` each time the wall clock reaches a multiple of `ms` plus `offset`, and gives it that time, in milliseconds
 * since 1970. Here the period is 10, and the clock is set forward (↷) and then back (↶):
 *
 *     wall clock   7 … 10 … 13 ↷ 45 … 50 … 52 ↶ 24 … 30
 *     fn gets          10        40   50             30
 *
 * @example
 * ```ts
 * import { everyAligned, timers } from "@tickwork/node";
 *
 * const face = everyAligned(timers, 100, (time) => console.log(new Date(time).toISOString()));
 * timers.after(250, () => face.cancel());
 * ```
 */
export function everyAligned(
  timers: Scheduler,
  ms: number,
  fn: (timeMs: number) => unknown,
  options?: EveryAlignedOptions,
): WallClockTimer {
  const { offset = 0 } = checkOptions(options);
  checkFinite("period (ms)", ms, 0.001);
  checkFinite("offset", offset);
  // These count multiples of the period: the one that is awaited, and the one that had the last run.
  let index: number | undefined;
  let served: number | undefined;

  function timeOf(multiple: number): number {
    return multiple * ms + offset;
  }

  function firstAfter(time: number): number {
    // The quotient is rounded, so it can be one out either way.
    const guess = Math.floor((time - offset) / ms);
    return timeOf(guess) > time ? guess : timeOf(guess + 1) > time ? guess + 1 : guess + 2;
  }

  function next(time: number): number {
    if (index === undefined) index = firstAfter(time);
    else if (time < timeOf(index - 1)) index = Math.ceil((time - offset) / ms);
    // After a step back, the next run could be for the same instant as the last.
    if (Math.max(index, firstAfter(time) - 1) === served) index = served + 1;
    return timeOf(index);
  }

  function serve(time: number): number {
    index = firstAfter(time);
    served = index - 1;
    return timeOf(served);
  }

  return startWallTimer(timers, { next, serve, repeats: true }, fn, options);
}
