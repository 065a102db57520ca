// All that this package knows about a test's fake timers is in this file. Other files get the real functions here.
import type { NamedDriver } from "@tickwork/core";
import { followFakeTimers, isFake, unfaked } from "@tickwork/core/host";

/** The mirror is a step of its own, so that a page which imports only `clock` does not load it. */
export { withTimerMirror } from "@tickwork/core/host";

type Timeouts = Partial<Pick<typeof globalThis, "setTimeout" | "clearTimeout">>;

/** A fake animation frame is lost when the fakes are removed, so it is asked for again this often. */
const FRAME_RETRY_MICROS = 100_000;

let lastReal: Timeouts = {};

/** Wraps a driver that keeps real time, so that it follows fake timers while a test has them installed. */
export function followingFakes(driver: NamedDriver): NamedDriver {
  return followFakeTimers(driver, globalThis);
}

/** A global as the host supplied it, or the fake if that hides the original. */
export function realGlobal<Name extends keyof typeof globalThis>(name: Name): (typeof globalThis)[Name] {
  return unfaked(globalThis, name);
}

/**
 * The host's own timeout functions. Each call remembers them, in case fakes hide them later. After an import under
 * such fakes, there are none until those are removed.
 */
export function realTimeouts(): Timeouts {
  const setTimeout = realGlobal("setTimeout");
  if (!isFake(setTimeout)) lastReal = { setTimeout, clearTimeout: realGlobal("clearTimeout") };
  return lastReal;
}

/** How long a request for an animation frame can be trusted, or undefined if it is sure to be answered. */
export function frameRetryMicros(): number | undefined {
  return requestAnimationFrame === realGlobal("requestAnimationFrame") ? undefined : FRAME_RETRY_MICROS;
}

/** Has `unfaked` see through Tickwork's replacements for the page's functions, so that no driver waits on itself. */
export function keepOriginals(replacements: Record<keyof Timeouts, object>): void {
  for (const name of ["setTimeout", "clearTimeout"] as const) {
    Object.defineProperty(replacements[name], Symbol.for("tickwork.host"), { value: realGlobal(name) });
  }
}
