// A wake costs a hundred times what a callback does, so timers that are due close together share one:
//
//     deadlines   a  b   c      d        e
//     slack       ├───────┤     ├───────┤
//     wakes              abc    d        e      at the last deadline that the first can wait for
import type { Queue } from "../queue/queue";
import { Kind, kindOf, type TimerData } from "./timer-data";

/** In microseconds, or undefined for the default, which shares wakes only among many timers. */
export type Tolerance = number | undefined;

export const enum Sharing {
  /** By default, this many timers or fewer share no wakes. */
  Few = 10,
  LongestAutomatic = 1000,
  /** A search for a wake that is far off gives up after this many timers, since they may change before then. */
  FarVisits = 64,
}

/** How many microseconds late this timer may run. */
export function slackOf(timer: TimerData, tolerance: Tolerance): number {
  const wait = Math.max(0, timer._wait) * 1000;
  if (tolerance === undefined) return Math.floor(Math.min(Sharing.LongestAutomatic, wait / 20));
  return kindOf(timer) === Kind.Once ? tolerance : Math.floor(Math.min(tolerance, wait / 2));
}

/**
 * Returns when to wake, so that no timer is later than its slack allows. A timer waits only for others that have at
 * most twice its slack. So a fast series stays exact beside slow ones, which run on its wakes.
 */
export function sharedWake(queue: Queue<TimerData>, tolerance: Tolerance, now: number): number {
  const earliest = queue._first(queue._earliest())?._deadline ?? queue._earliest();
  const longest = tolerance ?? Sharing.LongestAutomatic;
  const search = { _until: earliest + longest, _wake: earliest, _leastSlack: Infinity };
  let visitsLeft = earliest > now + 2 * longest ? Sharing.FarVisits : Infinity;

  function consider(timer: TimerData): void {
    const deadline = timer._deadline;
    if (--visitsLeft < 0) search._until = -Infinity;
    if (deadline > search._until) return;
    const slack = slackOf(timer, tolerance);
    search._until = Math.min(search._until, deadline + slack);
    if (slack > 2 * search._leastSlack) return;
    if (2 * slack < search._leastSlack || deadline > search._wake) search._wake = deadline;
    search._leastSlack = Math.min(search._leastSlack, slack);
  }

  queue._visit(search, consider);
  if (search._wake > search._until) {
    // A timer that was visited later cannot wait for the chosen wake. The limit is known now, so choose again.
    search._wake = earliest;
    search._leastSlack = Infinity;
    queue._visit(search, consider);
  }
  return visitsLeft < 0 ? earliest : search._wake;
}
