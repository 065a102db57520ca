/**
 * Node's timer functions on a Tickwork driver, for a host that has Node's kind of timers.
 * @module
 * @hidden This entry is exported only for Tickwork's own adapters. Programs use their platform's `timers` entry.
 */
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

/** Where `unfaked` finds the host's function, so that a driver never calls a stand-in. */
const REPLACED = Symbol.for("tickwork.host");

/**
 * Makes the stand-ins, which starts nothing.
 * @hidden It is exported only for Tickwork's own adapters.
 */
export function createDropIn(host: DropInHost): DropIn {
  const timers = createTimers(host);
  const promises = createPromiseTimers(timers, host);
  Object.defineProperties(timers.setTimeout, {
    [Symbol.for("nodejs.util.promisify.custom")]: { value: promises.setTimeout, enumerable: true },
    [REPLACED]: { value: host.setTimeout },
  });
  Object.defineProperty(timers.clearTimeout, REPLACED, { value: host.clearTimeout });
  return { timers, promises };
}
