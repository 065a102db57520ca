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

/**
 * When to wake. The timer that can wait least sets a limit. It is held only for others that are about as short of
 * slack, so that a fast series stays exact beside slow ones, which ride along on its wakes.
 */
export function sharedWake(queue: Queue<TimerData>, tolerance: Tolerance, now: number): number {
  const earliest = queue._first(queue._earliest())?._deadline ?? queue._earliest();
  const longest = tolerance ?? Sharing.LongestAutomatic;
  const limit: Horizon = { _until: earliest + longest };
  let visitsLeft = earliest > now + 2 * longest ? Sharing.FarVisits : Infinity;
  let leastSlack = longest;
  queue._visit(limit, (timer: TimerData): void => {
    const slack = slackOf(timer, tolerance);
    if (--visitsLeft < 0) limit._until = -Infinity;
    if (timer._deadline + slack >= limit._until) return;
    limit._until = timer._deadline + slack;
    leastSlack = slack;
  });

  const wake: Horizon = { _until: earliest };
  queue._visit(limit, (timer: TimerData): void => {
    const isNearerLimit = timer._deadline > wake._until && timer._deadline <= limit._until;
    if (isNearerLimit && slackOf(timer, tolerance) <= 2 * leastSlack) wake._until = timer._deadline;
  });
  return wake._until;
}
