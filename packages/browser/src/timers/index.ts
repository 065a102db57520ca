import { checkOptions } from "@tickwork/core/host";
import { raise } from "../next-task";
import { createPageDriver } from "../page-driver";
import { checkWorker, createWorkerDriver, needsWorker } from "../worker-driver";
import type { WorkerLike } from "../worker-link";
import { createPageTimers, type PageTimers } from "./page-timers";

export type { PageTimers };

/** The options of `createTimers`. */
export interface CreateTimersOptions {
  /**
   * Keeps the timers running in a hidden tab. `true` starts the shipped worker file; a Worker of your own must
   * import "@tickwork/browser/worker". If it cannot start, that is an uncaught error, and timers go on without it.
   * A server ignores `true`, and so does a worker that cannot start another.
   */
  worker?: boolean | WorkerLike | undefined;
}

/** A set of the four functions. With `worker`, it stands in for the worker-timers package. */
export function createTimers(options?: CreateTimersOptions): PageTimers {
  const worker = checkWorker(checkOptions(options).worker);
  return createPageTimers(
    worker && needsWorker(worker) ? createWorkerDriver(worker, {}, raise) : createPageDriver({}),
  );
}

const timers = /* @__PURE__ */ createPageTimers(/* @__PURE__ */ createPageDriver({}));

/** The page's `setTimeout`, but never early or clamped, with fractions of a millisecond and no longest delay. */
export const setTimeout: PageTimers["setTimeout"] = timers.setTimeout;

/** The page's `setInterval`, exact in the same ways. It does not drift, and skips what a stall made it miss. */
export const setInterval: PageTimers["setInterval"] = timers.setInterval;

/** Clears one of these timers or one of the page's own. */
export const clearTimeout: PageTimers["clearTimeout"] = timers.clearTimeout;

/** The same as `clearTimeout`. */
export const clearInterval: PageTimers["clearInterval"] = timers.clearInterval;
