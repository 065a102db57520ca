/**
 * Node's timer functions on a Tickwork driver, for a host that has Node's kind of timers.
 * @module
 * @hidden This entry is exported only for Tickwork's own packages. Programs use their platform's `timers` entry.
 */
import { keepOriginal } from "../fakes/index";
import type { TimersHost } from "./host";
import { createPromiseTimers, type PromiseOptions, type PromisesHost, type PromiseTimers } from "./promises";
import { createTimers } from "./timers";

export type { PromiseOptions, PromiseTimers };

/** What the host supplies. */
export interface DropInHost extends TimersHost, PromisesHost {}

/** Stand-ins for a host's timers. */
export interface DropIn {
  /** For those of `node:timers`. An adapter gives them its host's types. */
  timers: Record<"setTimeout" | "setInterval" | "clearTimeout" | "clearInterval", unknown>;
  /** For those of `node:timers/promises`. */
  promises: PromiseTimers;
}

/**
 * Makes the stand-ins, which starts nothing.
 * @hidden It is exported only for Tickwork's own packages.
 */
export function createDropIn(host: DropInHost): DropIn {
  const timers = createTimers(host);
  const promises = createPromiseTimers(timers, host);
  const promisified = { value: promises.setTimeout, enumerable: true };
  Object.defineProperty(timers.setTimeout, Symbol.for("nodejs.util.promisify.custom"), promisified);
  keepOriginal(timers.setTimeout, host.setTimeout);
  keepOriginal(timers.clearTimeout, host.clearTimeout);
  return { timers, promises };
}
