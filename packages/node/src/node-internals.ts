// What Tickwork assumes about Node beyond its documented API, apart from fakes/behind-mocks.ts. Tests check it on each
// major version.
import { AsyncResource } from "node:async_hooks";
import { imitatorName } from "./addon";
import { builtin } from "./builtin";

const { isMap } = builtin("node:util").types;
const EventEmitter = builtin("node:events");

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

/** Copies an async context frame, which is a Map of stores, with only node:test's store. Anything else is dropped. */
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

/** Returns a quick test of whether node:test is loaded. It can be loaded at any time, and sets nothing public. */
export function watchForNodeTest(): () => boolean {
  const loaded = (process as { moduleLoadList?: string[] }).moduleLoadList ?? [];
  let seen = 0;
  let isLoaded = false;
  return (): boolean => {
    while (seen < loaded.length) if (loaded[seen++] === "NativeModule test") isLoaded = true;
    return isLoaded;
  };
}
