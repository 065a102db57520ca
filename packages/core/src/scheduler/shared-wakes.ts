// A wake costs a hundred times what a callback does, so neighbours share one:
//
//     deadlines   a  b   c      d        e
//     slack       ├───────┤     ├───────┤
//     wakes              abc    d        e      at the last deadline that the first can wait for
import type { Horizon, Queue } from "../queue/queue";
import { Kind, kindOf, type TimerData } from "./timer-data";

/** In microseconds, or undefined for the automatic sharing of a crowd. */
export type Tolerance = number | undefined;

export const enum Sharing {
  /** With no more timers than this there is no crowd. */
  Few = 10,
  LongestAutomatic = 1000,
  /** How many timers are worth looking at for a wake that is still far off, since the next pass may come first. */
  FarVisits = 64,
}

/** How many microseconds late this timer may run. */
export function slackOf(timer: TimerData, tolerance: Tolerance): number {
  const wait = Math.max(0, timer._wait) * 1000;
  if (tolerance === undefined) return Math.floor(Math.min(Sharing.LongestAutomatic, wait / 20));
  return kindOf(timer) === Kind.Once ? tolerance : Math.floor(Math.min(tolerance, wait / 2));
}

/** When to wake, so that no timer is later than its slack allows. */
export function sharedWake(queue: Queue<TimerData>, tolerance: Tolerance, now: number): number {
  const earliest = queue._first(queue._earliest())?._deadline ?? queue._earliest();
  const longest = tolerance ?? Sharing.LongestAutomatic;
  const limit: Horizon = { _until: earliest + longest };
  let visitsLeft = earliest > now + 2 * longest ? Sharing.FarVisits : Infinity;
  queue._visit(limit, (timer: TimerData): void => {
    const latest = timer._deadline + slackOf(timer, tolerance);
    limit._until = --visitsLeft < 0 ? -Infinity : Math.min(limit._until, latest);
  });

  // A timer is held only for others with about as little slack. So a fast series stays exact beside slow ones, which
  // ride along on its wakes.
  const wake: Horizon = { _until: earliest };
  let leastSlack = Infinity;
  queue._visit(limit, (timer: TimerData): void => {
    const slack = slackOf(timer, tolerance);
    if (timer._deadline > limit._until || slack > 2 * leastSlack) return;
    if (2 * slack < leastSlack || timer._deadline > wake._until) wake._until = timer._deadline;
    leastSlack = Math.min(leastSlack, slack);
  });
  return wake._until;
}
