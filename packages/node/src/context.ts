import { AsyncResource } from "node:async_hooks";
import type { Domain } from "node:domain";
import { addAbortListener } from "node:events";
import type { Alarm, NamedDriver } from "@tickwork/core";
import { imitatorName } from "./addon";
import { usesContextFrames } from "./context-frames";
import { activeDomain, leaveDomains } from "./domains";
import { realNextTick } from "./fakes/originals";
import { forgetStores, watchForNodeTest } from "./node-internals";
import { type Captured, captured, type Handle, Origin, RESOURCE_TYPE } from "./origin";

/** How callbacks and their errors reach the host. Every alarm has these members. */
export interface Context {
  /** Calls back in `origin`, or else with no store or domain, whoever set the timer or woke the scheduler. */
  run<T, R>(callback: (argument: T) => R, argument: T, origin?: unknown): R;
  /** Makes an error an uncaught exception, once the present work is done. */
  raise(error: unknown, origin?: unknown): void;
  /** Under a test runner, returns an origin that has no store but shows which test set the timer. */
  capture(timer?: Handle): unknown;
  /** Deno and Bun do not get this. On Deno, another listener can block one from `addAbortListener`. */
  listen: Alarm["listen"];
  /** Deno and Bun do not get this, since there `nextTick` does not always wait for all microtasks. */
  afterMicrotasks: Alarm["afterMicrotasks"];
}

const ENDED_BY_HAND = { requireManualDestroy: true };
/** A `nextTick` callback may queue microtasks, as a stream's does, and those may call `nextTick` again. */
const ROUNDS_OF_TICKS = 8;

/** Listens for an abort, and returns a function that stops. `stopImmediatePropagation` cannot block it. */
export function listen(signal: object, onAbort: () => void): () => void {
  addAbortListener(signal as AbortSignal, onAbort);
  // The disposable that it returns is not used, since a sandbox such as Jest's may lack `Symbol.dispose`.
  return (): void => (signal as AbortSignal).removeEventListener("abort", onAbort);
}

/** Makes the one context that all drivers of a thread share. */
export function createContext(): Context {
  const isNode = !imitatorName();
  const root = new Origin(undefined, 0);
  // This package may have been imported inside a store, which callbacks must not inherit.
  if (isNode) forgetStores(root);
  const nextTick = realNextTick();
  // The environment is read only on Node, since Deno would ask for permission.
  const isJest = isNode && process.env.JEST_WORKER_ID !== undefined;
  const isNodeTest = watchForNodeTest();
  /** The domain in which each error was thrown. It must get that error, which is raised only after the pass. */
  const thrownIn = new Map<unknown, Domain>();

  function callNotingDomain<T, R>(callback: (argument: T) => R, argument: T): R {
    try {
      return callback(argument);
    } catch (error) {
      const domain = activeDomain();
      if (domain) {
        thrownIn.set(error, domain);
        nextTick(() => thrownIn.delete(error));
      }
      throw error;
    }
  }

  /** Without async context frames, `enterWith` leaves its store on the current resource, so each call gets its own. */
  function callInOwnResource<T, R>(callback: (argument: T) => R, argument: T): R {
    const resource = new AsyncResource(RESOURCE_TYPE, ENDED_BY_HAND);
    try {
      return resource.runInAsyncScope(callNotingDomain<T, R>, undefined, callback, argument);
    } finally {
      resource.emitDestroy();
    }
  }

  const call = isNode && !usesContextFrames() ? callInOwnResource : callNotingDomain;

  function run<T, R>(callback: (argument: T) => R, argument: T, origin?: unknown): R {
    const resource = (origin as Captured | undefined)?.() ?? root;
    const outerDomains = activeDomain() && leaveDomains();
    try {
      return resource.runInAsyncScope(call<T, R>, undefined, callback, argument);
    } finally {
      if (activeDomain()) leaveDomains();
      if (outerDomains) for (const domain of outerDomains) domain.enter();
    }
  }

  function raise(error: unknown, origin?: unknown): void {
    const throwLater = (): void =>
      nextTick((): never => {
        throw error;
      });
    run(
      (domain?: Domain): void => (domain ? domain.run(throwLater) : throwLater()),
      thrownIn.get(error),
      origin,
    );
  }

  // node:test needs a resource for each timer to fail the right test, and Jest to say which line left a handle open.
  function capture(timer?: Handle): unknown {
    if (!isJest && !isNodeTest()) return undefined;
    const origin = new Origin(timer);
    forgetStores(origin);
    return captured(origin);
  }

  /** When a microtask calls `nextTick`, that callback runs once no microtask is left. */
  function afterMicrotasks(callback: () => void, rounds = ROUNDS_OF_TICKS): void {
    if (rounds === 0) callback();
    else void Promise.resolve().then((): void => nextTick(afterMicrotasks, callback, rounds - 1));
  }

  return {
    run,
    raise,
    capture,
    listen: isNode ? listen : undefined,
    afterMicrotasks: isNode ? afterMicrotasks : undefined,
  };
}

/** The same driver, but each callback runs in the async context of the call that set its timer. */
export function keepingContext(driver: NamedDriver): NamedDriver {
  const { name, resolution, sharesWakes, micros } = driver;
  const capture = (timer?: Handle): Captured => captured(new Origin(timer));
  const createAlarm = (wake: () => void): Alarm => ({ ...driver.createAlarm(wake), capture });
  return { name, resolution, sharesWakes, micros, createAlarm };
}
