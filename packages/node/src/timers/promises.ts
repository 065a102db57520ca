import type { PromiseOptions, PromiseTimers } from "@tickwork/core/drop-in";
import { realPromises } from "../fakes/real-promises";
import { promisesModule as own } from "../fakes/real-timers";
import { dropIn } from "./drop-in";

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

/** Node's own `setImmediate`, unchanged. */
export const setImmediate = realPromises("setImmediate") as <T = void>(
  value?: T,
  options?: PromiseOptions,
) => Promise<T>;

const ownWait = own.scheduler.wait;

function wait(this: unknown, delay: number, options?: PromiseOptions): Promise<void> {
  // Node's own function refuses any other `this`, so it is left to throw its error.
  if (this !== scheduler && this !== own.scheduler) return Reflect.apply(ownWait, this, [delay, options]);
  return setTimeout(delay, undefined, options);
}

/** Node's `scheduler`, with a `wait` that is as exact as `setTimeout`. */
export const scheduler: PromiseScheduler = Object.assign(Object.create(own.scheduler), { wait });

/** The same as one object, as `node:timers/promises` has them. */
export default { setTimeout, setImmediate, setInterval, scheduler };
