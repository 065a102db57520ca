import type { NamedDriver } from "@tickwork/core";
import { followFakeTimers, withTimerMirror } from "@tickwork/core/host";
import { createPageDriver, createPlainPageDriver, type PageOptions } from "./page-driver";

let plain: NamedDriver | undefined;
const drivers = new Map<string, NamedDriver>();

/** The driver for no options, which is `clock`. */
export function defaultDriver(): NamedDriver {
  plain ??= followFakeTimers(createPlainPageDriver(), globalThis);
  return plain;
}

/** Each is made once, so schedulers with equal options share a clock. */
export function pageDriverFor({ precise = false, countSuspend = false, native }: PageOptions): NamedDriver {
  if (!precise && !countSuspend && native === undefined) return withTimerMirror(defaultDriver());
  const key = `${precise} ${countSuspend} ${native}`;
  const driver = drivers.get(key) ?? forScheduler(createPageDriver({ precise, countSuspend, native }));
  drivers.set(key, driver);
  return driver;
}

/** Adds to a driver what every scheduler of a page expects. */
export function forScheduler(driver: NamedDriver): NamedDriver {
  return withTimerMirror(followFakeTimers(driver, globalThis));
}
