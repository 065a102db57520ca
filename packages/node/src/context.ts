import { AsyncResource } from "node:async_hooks";
import type { Domain } from "node:domain";
import { addAbortListener } from "node:events";
import type { Alarm, NamedDriver } from "@tickwork/core";
import { unfaked } from "@tickwork/core/host";
import { imitatorName } from "./addon";
import { usesContextFrames } from "./context-frames";
import { activeDomain, leaveDomains } from "./domains";
import { forgetStores, watchForNodeTest } from "./node-internals";
import { type Captured, captured, type Handle, Origin, RESOURCE_TYPE } from "./origin";

/** How callbacks and their errors reach the host. Every alarm has these members. */
export interface Context {
  /** Calls back in `origin`, or else with no store or domain, whoever set the timer or woke the scheduler. */
  run<T, R>(callback: (argument: T) => R, argument: T, origin?: unknown): R;
  /** Makes an error an uncaught exception, once the present work is done. */
  raise(error: unknown, origin?: unknown): void;
  /** Under a test runner, an origin that has no store but tells whose timer this is. Otherwise nothing. */
  capture(timer?: Handle): unknown;
  /** Left to the core on Deno and Bun: Deno's `addAbortListener` can be held back like any other listener. */
  listen: Alarm["listen"];
  /** Left to the core on Deno and Bun, where a tick need not wait for all promise jobs. */
  afterMicrotasks: Alarm["afterMicrotasks"];
}

const ENDED_BY_HAND = { requireManualDestroy: true };
/** A tick may queue more promise jobs, as a stream's does, and those more ticks. */
const ROUNDS_OF_JOBS = 8;

function listen(signal: object, onAbort: () => void): () => void {
  addAbortListener(signal as AbortSignal, onAbort);
  // Not by the disposable, whose symbol a sandbox such as Jest's may lack.
  return (): void => (signal as AbortSignal).removeEventListener("abort", onAbort);
}

/** Makes the one context that all drivers of a thread share. */
export function createContext(): Context {
  const isNode = !imitatorName();
  const root = new Origin(undefined, 0);
  // The import may itself be inside a store.
  if (isNode) forgetStores(root);
  const nextTick = unfaked(process, "nextTick");
  // Deno would ask for permission to read the environment.
  const isJest = isNode && process.env.JEST_WORKER_ID !== undefined;
  const isNodeTest = watchForNodeTest();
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

  /** Without frames, `enterWith` writes on the current resource, so each call gets its own. */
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

  // node:test finds the test of an error, and Jest the line that left a handle open, by a resource of the timer's.
  function capture(timer?: Handle): unknown {
    if (!isJest && !isNodeTest()) return undefined;
    const origin = new Origin(timer);
    forgetStores(origin);
    return captured(origin);
  }

  /** A tick that is asked for in a promise job runs once there are no more of those. */
  function afterMicrotasks(callback: () => void, rounds = ROUNDS_OF_JOBS): void {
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
