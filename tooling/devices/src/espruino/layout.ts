import { join } from "node:path";
import { coreSource, root } from "../paths";

const core = (...names: string[]): string[] => names.map((name) => join(coreSource, `${name}.ts`));
const adapter = (...names: string[]): string[] =>
  names.map((name) => join(root, `packages/espruino/src/${name}.ts`));

/**
 * The modules that a board loads, each after those it requires, with the source files whose exports it offers.
 * A file that is not listed is copied into each module that imports it. A Storage name has at most 28 characters.
 */
export const LAYOUT: Readonly<Record<string, readonly string[]>> = {
  "tickwork-base": [...core("check", "time/micros", "time/series"), ...adapter("range-error")],
  "tickwork-clock": adapter("clock"),
  tickwork: [...core("scheduler/scheduler", "scheduler/timer"), ...adapter("timers")],
  "tickwork-units": core("time/units"),
  "tickwork-polled": core("polled/countdown", "polled/interval", "polled/stopwatch"),
  "tickwork-fixed-step": core("polled/fixed-step"),
  "tickwork-signals": core(
    ...["delay", "pulse", "cycle", "edge", "watch-signal"].map((name) => `signals/${name}`),
  ),
  "tickwork-rate-limit": core("async/rate-limit"),
  "tickwork-wall-clock": core("wall-clock/at-date", "wall-clock/every-aligned"),
  "tickwork-counter": core("time/counter-clock"),
  "tickwork-scaled": core("time/scaled-clock"),
  "tickwork-virtual": core("time/virtual-clock"),
};

export const CORE_ENTRY: string = join(coreSource, "index.ts");

/** The entries whose exports are public, and so keep their names. */
export const PUBLIC_ENTRIES: readonly string[] = [CORE_ENTRY, ...adapter("timers", "clock")];

/** A library built apart from these modules may import any check from here. */
export const HOST_ENTRY: string = join(coreSource, "host/index.ts");

/** What stands in for the missing global: in its own module, and in all others. */
export const RANGE_ERROR: string = adapter("range-error")[0] as string;
export const LINKED_RANGE_ERROR: string = join(root, "tooling/devices/src/espruino/linked-range-error.js");
