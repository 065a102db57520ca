import { AsyncLocalStorage, AsyncResource } from "node:async_hooks";
import { RESOURCE_TYPE } from "./origin";

const FIRST_MAJOR_WITH_FRAMES = 24;

/**
 * Whether Node keeps stores in async context frames. If so, a store from `enterWith` ends with its callback, and if
 * not, it stays on the resource. An older Node is not tested, because there the test would turn slow promise hooks on.
 */
export function usesContextFrames(): boolean {
  if (Number.parseInt(process.versions.node, 10) < FIRST_MAJOR_WITH_FRAMES) return false;
  const storage = new AsyncLocalStorage<boolean>();
  const resource = new AsyncResource(RESOURCE_TYPE, { requireManualDestroy: true });
  resource.runInAsyncScope(() => storage.enterWith(true));
  const hasStayed = resource.runInAsyncScope(() => storage.getStore());
  resource.emitDestroy();
  storage.disable();
  return !hasStayed;
}
