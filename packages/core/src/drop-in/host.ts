import type { Driver } from "../time/clock";

/** A timeout or an immediate of the host. */
export interface HostHandle {
  /** Makes it keep the process alive. */
  ref(): unknown;
  /** Lets the process end without it. */
  unref(): unknown;
}

/** The part of `AsyncResource` that is used. */
export interface Resource {
  /** Calls `work` in the context in which the resource was made. */
  runInAsyncScope(work: () => void): void;
  /** Tells async hooks that it has ended. */
  emitDestroy(): unknown;
}

/** What a host with Node's kind of timers supplies. The functions are its own, and are called without `this`. */
export interface TimersHost {
  /** It must keep real time, as the host's own functions do. */
  driver: Driver;
  /** The driver's clock in milliseconds, from any origin. `performance.now` allocates less than `hrtime`. */
  now(): number;
  /** The host's `setTimeout`. */
  setTimeout<T>(callback: (argument: T) => void, ms: number, argument?: T): HostHandle;
  /** The host's `clearTimeout`. */
  clearTimeout(handle: unknown): void;
  /** The host's `setImmediate`. */
  setImmediate<T>(callback: (argument: T) => void, argument: T): HostHandle;
  /** The host's `process.nextTick`. */
  nextTick(callback: () => void): void;
  /** From `node:async_hooks`. */
  AsyncResource: new (
    type: string,
  ) => Resource;
  /** The host's `process`, for its active domain. */
  process: object;
}
