// All that this package knows about a test's fake timers is in this folder. Other files get the real functions here.
import type { NamedDriver } from "@tickwork/core";
import { followFakeTimers, unfaked, withTimerMirror } from "@tickwork/core/host";
import { type Addon, imitatorName } from "../addon";
import { builtin } from "../builtin";
import { isBuildingSnapshot } from "../snapshot";

/** Wraps a driver that keeps real time, so that its schedulers follow fake timers while a test has them installed. */
export function followingFakes(driver: NamedDriver): NamedDriver {
  return withTimerMirror(followFakeTimers(driver, globalThis));
}

export function realHrtime(): typeof process.hrtime {
  return unfaked(process, "hrtime");
}

export function realNextTick(): typeof process.nextTick {
  return unfaked(process, "nextTick");
}

export function realDateNow(): () => number {
  return unfaked(globalThis, "Date").now;
}

/** Returns `monotonic`, which reads `hrtime`. On Bun, whose fakes change even the real `hrtime`, it reads the addon. */
export function realMonotonic(addon: Addon, monotonic: () => number): () => number {
  if (!process.versions.bun) return monotonic;
  // Bun's `hrtime` counts from the start of the process, and the addon's clock does not.
  const origin = addon.micros(false) - monotonic();
  return (): number => addon.micros(false) - origin;
}

/** Returns a clock like `performance.now`, in milliseconds, that no fakes affect. */
export function realNow(driver: NamedDriver): () => number {
  // Bun's fakes change what `performance.now` gives. On Bun and Deno, loading node:perf_hooks also changes a global.
  // In a process that is restored from a snapshot, it has a new origin.
  if (imitatorName() || isBuildingSnapshot()) return (): number => driver.micros() / 1000;
  const { performance } = builtin("node:perf_hooks");
  // Fakes and spies replace `now` on the object, and not on its prototype.
  return Object.getPrototypeOf(performance).now.bind(performance);
}
