// All that Tickwork assumes about Node beyond its documented API. tooling/context holds it to each major.
import { AsyncResource, createHook } from "node:async_hooks";
import EventEmitter from "node:events";
import { unfaked } from "@tickwork/core/host";
import { imitatorName } from "./addon";
import { builtin } from "./builtin";
import type { RealTimers } from "./real-timers";

const { isMap } = builtin("node:util").types;

/**
 * Makes a resource forget the stores that it was made in, since Node has no call that leaves them all. Node keeps
 * them under symbols whose names change with its version, so every symbol is emptied but those behind the ids.
 * One store stays: the one in which some versions of node:test keep the test that is running.
 */
export function forgetStores(resource: AsyncResource): void {
  const ids = (): string => `${resource.asyncId()} ${resource.triggerAsyncId()}`;
  const before = ids();
  for (const key of Object.getOwnPropertySymbols(resource)) {
    const value: unknown = Reflect.get(resource, key);
    Reflect.set(resource, key, onlyTests(value));
    if (ids() !== before) Reflect.set(resource, key, value);
  }
}

/** Of an async context frame, which is a Map of stores, a copy with only the tests. Of anything else, nothing. */
function onlyTests(frame: unknown): unknown {
  if (!isMap(frame)) return undefined;
  const tests = [...(frame as Map<unknown, unknown>)].filter(
    ([, store]) => store instanceof AsyncResource && "harness" in store,
  );
  return tests.length ? Object.setPrototypeOf(new Map(tests), Object.getPrototypeOf(frame)) : undefined;
}

const IS_NODE = /* @__PURE__ */ imitatorName() === undefined;

/** On Node, false until node:domain has loaded. It is ten times quicker to read than `process.domain`. */
export function mayUseDomains(): boolean {
  return !IS_NODE || (EventEmitter as { usingDomains?: boolean }).usingDomains !== false;
}

/** Gives a quick check of whether node:test is loaded, which can happen at any time and sets nothing public. */
export function watchForNodeTest(): () => boolean {
  const loaded = (process as { moduleLoadList?: string[] }).moduleLoadList ?? [];
  let seen = 0;
  let isLoaded = false;
  return (): boolean => {
    while (seen < loaded.length) if (loaded[seen++] === "NativeModule test") isLoaded = true;
    return isLoaded;
  };
}

/**
 * Node's timer functions, rebuilt from the classes of their handles. The mocks of node:test keep the originals
 * private, but the prototype of `scheduler` in node:timers/promises still makes a real handle of each kind.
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
      if (typeof callback !== "function") unfaked(process, "nextTick")(callback);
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
