import { AsyncResource } from "node:async_hooks";
import { addAbortListener } from "node:events";
import own from "node:timers";
import promises from "node:timers/promises";
import { createDropIn } from "@tickwork/core/drop-in";
import { createRealDriver } from "./drivers";
import { realMember } from "./fakes";

const driver = createRealDriver();

const { timers } = createDropIn({
  driver,
  now: (): number => driver.micros() / 1000,
  setTimeout: realMember(own, "setTimeout"),
  clearTimeout: realMember(own, "clearTimeout"),
  setImmediate: realMember(own, "setImmediate"),
  nextTick: realMember(process, "nextTick"),
  promises,
  AsyncResource,
  addAbortListener,
  process,
});

/** Deno's `setTimeout`, but never early, with fractions of a millisecond, and with no longest delay. */
export const setTimeout = timers.setTimeout as typeof globalThis.setTimeout;

/** Deno's `setInterval`, exact in the same ways. It does not drift, and skips what a stall made it miss. */
export const setInterval = timers.setInterval as typeof globalThis.setInterval;

/** Clears one of these timers or one of Deno's own, by its handle or its number. */
export const clearTimeout = timers.clearTimeout as typeof globalThis.clearTimeout;

/** The same as `clearTimeout`. */
export const clearInterval = timers.clearInterval as typeof globalThis.clearInterval;
