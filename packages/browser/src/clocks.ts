import { createSuspendClock } from "@tickwork/core/host";
import { realGlobal } from "./fakes";

let realPerformance: Performance | undefined;
let countingSuspend: (() => number) | undefined;

/** `performance.now` in whole microseconds. Without the rounding, float noise would make a due timer wait. */
export function monotonicMicros(): number {
  realPerformance ??= realGlobal("performance");
  return Math.round(realPerformance.now() * 1000);
}

/** The step, in milliseconds, to which this engine rounds `performance.now`. Measuring it would mean spinning. */
export function clockResolution(): number {
  const agent = globalThis.navigator?.userAgent ?? "";
  const isolated = globalThis.crossOriginIsolated;
  if (agent.includes("Chrome/")) return isolated ? 0.005 : 0.1;
  if (agent.startsWith("Mozilla/")) return isolated ? 0.02 : 1;
  return 0.001;
}

/** Returns the clock that also counts system sleep. All schedulers that ask for one share it. */
export function suspendClock(): () => number {
  const RealDate = realGlobal("Date");
  countingSuspend ??= createSuspendClock(monotonicMicros, (): number => RealDate.now());
  return countingSuspend;
}
