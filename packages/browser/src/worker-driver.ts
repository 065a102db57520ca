import type { Alarm, NamedDriver } from "@tickwork/core";
import { refuse } from "@tickwork/core/host";
import { isBrowser, nextTask } from "./next-task";
import { createPageDriver, type PageOptions, pageWaits } from "./page-driver";
import type { Wait } from "./waits";
import { type WorkerLike, WorkerLink } from "./worker-link";

const ownLinks = new WeakMap<WorkerLike, WorkerLink>();
let shippedLink: WorkerLink | undefined;

/** Gives the `worker` option, or throws if it is not one. */
export function checkWorker(worker: boolean | WorkerLike = false): boolean | WorkerLike {
  const own = worker as WorkerLike | null;
  const isWorker = typeof own?.postMessage === "function" && typeof own.addEventListener === "function";
  if (typeof worker !== "boolean" && !isWorker)
    refuse(TypeError, "worker", "true, false or a Worker", worker);
  return worker;
}

/** A server has no hidden tab, so it ignores `worker: true`. A shim may give it a document, or a Worker. */
export function needsWorker(worker: true | WorkerLike): boolean {
  // Unlike `in`, this does not find elements by their ids.
  const has = (name: string): boolean => !!Object.getOwnPropertyDescriptor(globalThis, name);
  if (worker !== true) return true;
  if (has("Bun") || has("Deno")) return false;
  if (has("Worker")) return has("document") || isBrowser();
  // A page that lacks Worker is told so.
  return has("document") && !has("process");
}

/**
 * Wakes by a worker, whose timers a hidden tab does not slow. The page's own timer runs beside it, and the
 * first of the two wins, so a worker that is starting, broken or terminated loses no wake-up.
 */
export function createWorkerDriver(
  worker: true | WorkerLike,
  options: PageOptions,
  report: (error: Error) => void,
): NamedDriver {
  const link = linkFor(worker);
  const page = pageWaits(options);
  let isQuiet = false;
  let isClosed = false;

  function onFailure(error: Error): void {
    if (!isQuiet) nextTask((): void => (isClosed ? undefined : report(error)));
    isQuiet = true;
  }

  function start(wake: () => void, ms: number): Wait {
    const win = (): void => {
      stop();
      wake();
    };
    const stop = (): void => {
      onPage.stop();
      onWorker.stop();
    };
    const onPage = page.start(win, ms);
    const onWorker = link.wait(win, ms, onFailure);
    return { ...onPage, stop };
  }

  function close(): void {
    isClosed = true;
    link.close(onFailure);
  }

  const driver = createPageDriver(options, { name: "worker", start });
  return {
    ...driver,
    get name(): string {
      return link.failure ? page.name : driver.name;
    },
    createAlarm: (wake: () => void): Alarm => ({ ...driver.createAlarm(wake), close }),
  };
}

function linkFor(worker: true | WorkerLike): WorkerLink {
  if (worker === true) {
    // Each new scheduler tries again, since the failure may have been the network's.
    if (!shippedLink || shippedLink.failure) shippedLink = new WorkerLink();
    return shippedLink;
  }
  const link = ownLinks.get(worker) ?? new WorkerLink(worker);
  ownLinks.set(worker, link);
  return link;
}
