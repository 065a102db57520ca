import { createSuspendClock, unfaked } from "@tickwork/core/host";
import { CLOCK_BOOTTIME, CLOCK_MONOTONIC, readKernelClock, useLibc } from "./libc";

let realPerformance: Performance | undefined;
let countingSuspend: (() => number) | undefined;

export function monotonicMicros(): number {
  realPerformance ??= unfaked(globalThis, "performance");
  // Fakes that replace the global may replace `now` on the real object too, but not on its prototype.
  const { now } = performance === realPerformance ? realPerformance : Object.getPrototypeOf(realPerformance);
  return now.call(realPerformance) * 1000;
}

/** The one clock that also counts suspend. */
export function suspendClock(): () => number {
  const RealDate = unfaked(globalThis, "Date");
  countingSuspend ??= createSuspendClock(monotonicMicros, (): number => RealDate.now(), kernelSleepMicros);
  return countingSuspend;
}

/** How long the kernel has been suspended since it booted, where it can be asked. */
function kernelSleepMicros(): number | undefined {
  const libc = useLibc();
  if (typeof libc === "string") return undefined;
  // In this order a stall between the readings makes the answer too small, and never invents a suspend.
  return readKernelClock(libc, CLOCK_BOOTTIME) - readKernelClock(libc, CLOCK_MONOTONIC);
}
