// All that this package knows about a test's fake timers is in this file. Other files get the real functions here.
import type { NamedDriver } from "@tickwork/core";
import { followFakeTimers, isFake, unfaked, withTimerMirror } from "@tickwork/core/host";

let realPerformance: Performance | undefined;

/** Wraps a driver that keeps real time, so that its schedulers follow fake timers while a test has them installed. */
export function followingFakes(driver: NamedDriver): NamedDriver {
  return withTimerMirror(followFakeTimers(driver, globalThis));
}

/** A global as Deno supplied it. */
export function realGlobal<Name extends keyof typeof globalThis>(name: Name): (typeof globalThis)[Name] {
  return unfaked(globalThis, name);
}

/** What `performance.now` would give with no fakes installed. */
export function realNow(): number {
  realPerformance ??= realGlobal("performance");
  // Fakes that replace the global may replace `now` on the real object too, but not on its prototype.
  const { now } = performance === realPerformance ? realPerformance : Object.getPrototypeOf(realPerformance);
  return now.call(realPerformance);
}

/** A function of node:timers or of `process`, as Deno supplied it. */
export function realMember<Owner extends object, Name extends keyof Owner & string>(
  owner: Owner,
  name: Name,
): Owner[Name] {
  // Fakes replace the functions of node:timers too, but keep the originals only of the global ones.
  const isFakedModule = "setTimeout" in owner && isFake(owner.setTimeout);
  return unfaked(isFakedModule ? (globalThis as Owner) : owner, name);
}
