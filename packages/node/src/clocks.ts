import { uptime } from "node:os";
import { createSuspendClock } from "@tickwork/core/host";
import { realDateNow, realHrtime } from "./fakes/originals";

/** The resolution of the clocks below, in milliseconds. */
export const NANOSECOND = 1e-6;

/** `process.hrtime` in microseconds. In Node on Linux that is CLOCK_MONOTONIC, the clock of the timerfd. */
export function createMonotonicClock(): () => number {
  // `hrtime()` is quicker than `hrtime.bigint()`.
  const hrtime = realHrtime();
  return (): number => {
    const time = hrtime();
    // It is rounded down to 1/1024 of a microsecond, since a Timer can store that with no allocation.
    return time[0] * 1e6 + Math.floor(time[1] * 1.024) / 1024;
  };
}

/**
 * Adds time spent in suspend to `monotonic`, for when the addon is not there to read it.
 * The system's uptime counts suspend, and so tells it from a wall clock that was set.
 */
export function countingSuspend(
  monotonic: () => number,
  wallMs: () => number = realDateNow(),
  uptimeSeconds: () => number = uptime,
): () => number {
  return createSuspendClock(monotonic, wallMs, (): number => uptimeSeconds() * 1e6 - monotonic());
}
