import { createSuspendClock } from "@tickwork/core/host";
import { realGlobal, realNow } from "./fakes";
import { CLOCK_BOOTTIME, CLOCK_MONOTONIC, readKernelClock, useLibc } from "./libc";

let countingSuspend: (() => number) | undefined;

export function monotonicMicros(): number {
  return realNow() * 1000;
}

/** The one clock that also counts suspend. */
export function suspendClock(): () => number {
  const RealDate = realGlobal("Date");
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
