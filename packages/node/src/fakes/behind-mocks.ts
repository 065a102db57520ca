import { createHook } from "node:async_hooks";
import { realNextTick } from "./originals";

/** The functions of Node's that Tickwork waits on. */
export type RealTimers = Pick<
  typeof import("node:timers"),
  "setTimeout" | "clearTimeout" | "setImmediate" | "clearImmediate"
>;

/**
 * Node's timer functions, rebuilt from the classes of their handles. The mocks of node:test keep the originals
 * private, but the prototype of `scheduler` in node:timers/promises still makes a real handle of each kind.
 * Node does not document those classes.
 */
export function timersBehindMocks(scheduler: object): RealTimers {
  const made: Record<string, object> = {};
  const hook = createHook({
    init: (_id, type, _trigger, resource) => void Reflect.set(made, type, resource),
  }).enable();
  const real = Object.getPrototypeOf(scheduler);
  real.wait.call(scheduler, 1);
  real.yield.call(scheduler);
  hook.disable();
  const timeout = Object.getPrototypeOf(made.Timeout);
  const immediate = Object.getPrototypeOf(made.Immediate);
  const timers = {
    setTimeout(callback: () => void, ms: number, ...args: unknown[]): unknown {
      // This refuses a callback in the same words as setTimeout.
      if (typeof callback !== "function") realNextTick()(callback);
      return new timeout.constructor(callback, ms, args, false, true).refresh();
    },
    clearTimeout: (handle: unknown): void => void timeout.close.call(handle),
    setImmediate: (callback: () => void, ...args: unknown[]): unknown =>
      new immediate.constructor(callback, args),
    clearImmediate: (handle: unknown): void => immediate[Symbol.dispose].call(handle),
  };
  timers.clearTimeout(made.Timeout);
  timers.clearImmediate(made.Immediate);
  return timers as RealTimers;
}
