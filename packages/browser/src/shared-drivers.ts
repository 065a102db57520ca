import type { NamedDriver } from "@tickwork/core";
import { followingFakes, withTimerMirror } from "./fakes";
import { createPageDriver, createPlainPageDriver, type PageOptions } from "./page-driver";

let plain: NamedDriver | undefined;
const drivers = new Map<string, NamedDriver>();

/** The driver for no options, which is `clock`. */
export function defaultDriver(): NamedDriver {
  plain ??= followingFakes(createPlainPageDriver());
  return plain;
}

/** Returns the driver for these options. Each is made once, so schedulers with equal options share a clock. */
export function pageDriverFor({ precise = false, countSuspend = false, native }: PageOptions): NamedDriver {
  if (!precise && !countSuspend && native === undefined) return withTimerMirror(defaultDriver());
  const key = `${precise} ${countSuspend} ${native}`;
  const driver =
    drivers.get(key) ?? withTimerMirror(followingFakes(createPageDriver({ precise, countSuspend, native })));
  drivers.set(key, driver);
  return driver;
}
