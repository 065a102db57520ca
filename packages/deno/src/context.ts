import { AsyncResource } from "node:async_hooks";

/**
 * How callbacks and their errors reach the host. Every alarm has these members. It has no `listen`, because on Deno
 * an earlier listener can hold back one from `addAbortListener`, and not the core's own.
 */
export interface Context {
  /** Calls back in `origin`, or else in the async context of the import. A store that it enters goes no further. */
  run<T, R>(callback: (argument: T) => R, argument: T, origin?: unknown): R;
  /** Makes an error an uncaught one. */
  raise(error: unknown, origin?: unknown): void;
  /** Gives the origin of a timer that is being set, if it is to have one. */
  capture: (() => unknown) | undefined;
}

/** The async context of this call, as an origin. It is a function, since reactive state would wrap an object. */
export function captureContext(): () => AsyncResource {
  const resource = new AsyncResource("Tickwork");
  return (): AsyncResource => resource;
}

/** Makes the context that all drivers share, in which timers have no origin. */
export function createContext(): Context {
  const root = captureContext();
  const run = <T, R>(callback: (argument: T) => R, argument: T, origin: unknown = root): R =>
    (origin as typeof root)().runInAsyncScope(callback, undefined, argument);
  const raise = (error: unknown, origin?: unknown): void =>
    run((thrown) => reportError(thrown), error, origin);
  return { run, raise, capture: undefined };
}
