import { Countdown, clock } from "@tickwork/browser";

/** Keeps the page busy, as a long task would. */
export function blockPage(ms: number): void {
  const blocked = new Countdown(clock, ms);
  while (!blocked.expired());
}
