/** One of Sming's units of time. `NanoTime` has them as constants. */
export type TimeUnit =
  "nanoseconds" | "microseconds" | "milliseconds" | "seconds" | "minutes" | "hours" | "days";

// Sming's units, finest first. The three lists go together.
export const UNITS: readonly TimeUnit[] = [
  "nanoseconds",
  "microseconds",
  "milliseconds",
  "seconds",
  "minutes",
  "hours",
  "days",
];
export const SUFFIXES: readonly string[] = ["ns", "us", "ms", "s", "m", "h", "d"];
export const UNIT_NANOS: readonly number[] = [1, 1e3, 1e6, 1e9, 6e10, 36e11, 864e11];
