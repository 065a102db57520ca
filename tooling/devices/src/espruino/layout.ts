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
  "tickwork-base": [
    ...core("check", "time/micros", "time/series", "scheduler/timer-options"),
    ...adapter("range-error"),
  ],
  "tickwork-clock": adapter("clock"),
  tickwork: adapter("scheduler/index", "timers"),
  "tickwork-units": core("time/units"),
  "tickwork-polled": core("polled/countdown", "polled/interval", "polled/stopwatch"),
  "tickwork-fixed-step": core("polled/fixed-step"),
  "tickwork-signals": core(
    ...["delay", "pulse", "cycle", "edge", "watch-signal"].map((name) => `signals/${name}`),
  ),
  "tickwork-rate-limit": core("helpers/rate-limit"),
  "tickwork-wall-clock": core("helpers/wall-clock/at-date", "helpers/wall-clock/every-aligned"),
  "tickwork-counter": core("time/counter-clock"),
  "tickwork-scaled": core("time/scaled-clock"),
  "tickwork-virtual": core("time/virtual-clock"),
};

/** These need `tickwork-base` only for an option or a bad argument, so they do not load it until then. */
export const SPARING: readonly string[] = ["tickwork", "tickwork-clock"];

/** Exports that take another module to make. */
export const DEPENDENT_EXPORTS: Readonly<Record<string, readonly string[]>> = {
  tickwork: ["clock", "timers"],
};

/** The scheduler that takes the place of the core's. */
export const SCHEDULER_ENTRY: string = adapter("scheduler/index")[0] as string;

/** Files of the core that reach inside its scheduler, and what takes their place. */
export const REPLACED: ReadonlyMap<string, string> = new Map([
  [core("scheduler/hear-cancel")[0] as string, adapter("scheduler/hear-cancel")[0] as string],
]);

/** The entries whose exports are public, and so keep their names. */
export const PUBLIC_ENTRIES: readonly string[] = [...core("index"), ...adapter("timers", "clock")];

/** A library built apart from these modules may import any check from here. */
export const HOST_ENTRY: string = join(coreSource, "host.ts");

/** What stands in for the missing global: in its own module, and in all others. */
export const RANGE_ERROR: string = adapter("range-error")[0] as string;
export const LINKED_RANGE_ERROR: string = join(root, "tooling/devices/src/espruino/linked-range-error.js");
