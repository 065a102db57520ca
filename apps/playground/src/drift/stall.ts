import { type MissedPolicy, timers } from "@tickwork/browser";
import { blockPage } from "../block-page";

export const PERIOD_MS = 100;
export const LENGTH_MS = 1000;
const STALL_AT_MS = 250;
const STALL_MS = 300;

export interface Run {
  /** Milliseconds from the start. */
  at: number;
  /** The deadline that it served. */
  due: number;
  missed: number;
}

export interface Stall {
  from: number;
  to: number;
  runs: Record<MissedPolicy, Run[]>;
}

/** Runs a timer with each policy for a second, and really blocks the page in the middle. */
export async function runStall(): Promise<Stall> {
  const start = timers.now();
  const stall: Stall = { from: 0, to: 0, runs: { skip: [], burst: [], delay: [] } };
  const running = Object.entries(stall.runs).map(([policy, runs]) =>
    timers.every(
      PERIOD_MS,
      ({ due, missed }) => runs.push({ at: timers.now() - start, due: due - start, missed }),
      {
        missed: policy as MissedPolicy,
      },
    ),
  );
  await timers.sleep(STALL_AT_MS);
  stall.from = timers.now() - start;
  blockPage(STALL_MS);
  stall.to = timers.now() - start;
  await timers.sleep(LENGTH_MS - STALL_AT_MS - STALL_MS - PERIOD_MS / 4);
  for (const timer of running) timer.cancel();
  return stall;
}
