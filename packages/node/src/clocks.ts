import { uptime } from "node:os";
import { createSuspendClock, unfaked } from "@tickwork/core/host";
import type { Addon } from "./addon";

/** What the clocks below can tell apart, in milliseconds. */
export const NANOSECOND = 1e-6;

/** `process.hrtime` in microseconds. In Node on Linux that is CLOCK_MONOTONIC, the clock of the timerfd. */
export function createMonotonicClock(): () => number {
  // The pair of numbers is quicker than the BigInt.
  const hrtime = unfaked(process, "hrtime");
  return (): number => {
    const time = hrtime();
    // In whole 1024ths of a microsecond, which a timer stores with no allocation.
    return time[0] * 1e6 + Math.floor(time[1] * 1.024) / 1024;
  };
}

/** The clock for a driver on the addon, given `process.hrtime` as `monotonic`. */
export function createNativeClock(
  addon: Addon,
  monotonic: () => number,
  countSuspend: boolean,
): () => number {
  if (countSuspend) return (): number => addon.micros(true);
  if (!process.versions.bun) return monotonic;
  // Bun's fake timers reach inside hrtime, which counts from the start of the process.
  const origin = addon.micros(false) - monotonic();
  return (): number => addon.micros(false) - origin;
}

/**
 * Adds time spent in suspend to `monotonic`, for when the addon is not there to read it.
 * The system's uptime counts suspend, and so tells it from a wall clock that was set.
 */
export function countingSuspend(
  monotonic: () => number,
  wallMs: () => number = unfaked(globalThis, "Date").now,
  uptimeSeconds: () => number = uptime,
): () => number {
  return createSuspendClock(monotonic, wallMs, (): number => uptimeSeconds() * 1e6 - monotonic());
}
