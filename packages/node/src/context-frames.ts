import { AsyncLocalStorage, AsyncResource } from "node:async_hooks";
import { RESOURCE_TYPE } from "./origin";

const FIRST_MAJOR_WITH_FRAMES = 24;

/**
 * Whether stores are kept in async context frames, so that one that is entered ends with its scope. Otherwise it
 * stays on the resource. An older Node is not tried, because there the trial would turn promise hooks on.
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
