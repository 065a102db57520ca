import type { PromiseOptions, PromiseTimers } from "@tickwork/core/drop-in";
import { promisesModule as own } from "../real-timers";
import { dropIn } from "./drop-in";
import { realPromises } from "./real-promises";

/** The `scheduler` of `node:timers/promises`. */
export interface PromiseScheduler {
  /** `setTimeout` with no value. */
  wait(delay: number, options?: PromiseOptions): Promise<void>;
  /** `setImmediate` with no value. */
  yield(): Promise<void>;
}

/** Resolves with `value` after `delay` milliseconds, which may have a fraction, and never sooner. */
export const setTimeout: PromiseTimers["setTimeout"] = dropIn.promises.setTimeout;

/** Yields `value` every `delay` milliseconds. It does not drift, and skips what a stall made it miss. */
export const setInterval: PromiseTimers["setInterval"] = dropIn.promises.setInterval;

/** Node's own. */
export const setImmediate = realPromises("setImmediate") as <T = void>(
  value?: T,
  options?: PromiseOptions,
) => Promise<T>;

const ownWait = own.scheduler.wait;

function wait(this: unknown, delay: number, options?: PromiseOptions): Promise<void> {
  // Node's own refuses any other `this`.
  if (this !== scheduler && this !== own.scheduler) return Reflect.apply(ownWait, this, [delay, options]);
  return setTimeout(delay, undefined, options);
}

/** Node's, with a `wait` that is as exact as `setTimeout`. */
export const scheduler: PromiseScheduler = Object.assign(Object.create(own.scheduler), { wait });

export default { setTimeout, setImmediate, setInterval, scheduler };
