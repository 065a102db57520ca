import type { AbortSignalLike } from "../scheduler/abort-signal";
import { isAbortOf } from "../scheduler/cancellation";
import type { Scheduler } from "../scheduler/scheduler";
import { checkScheduler } from "./check-scheduler";

/**
 * Takes what a user's function returned when no timer had called it. If that is a promise, its rejection is reported
 * as a timer's would be, unless `signal` caused it. Returns a promise that resolves once that one has settled either
 * way.
 */
export function adopt(
  timers: Scheduler,
  result: unknown,
  signal?: AbortSignalLike,
): Promise<void> | undefined {
  const promise = result as PromiseLike<unknown> | undefined;
  if (typeof promise?.then !== "function") return undefined;
  return new Promise((resolve): void => {
    const onRejected = (reason: unknown): void => {
      resolve();
      if (!isAbortOf(signal, reason)) throw reason;
    };
    const outcome = Promise.resolve(promise).then((): void => resolve(), onRejected);
    runNow(timers, (): unknown => outcome);
  });
}

/**
 * Runs a callback as a timer's. A closed scheduler is reopened for the moment, since the user's function may have
 * closed it before it failed, and a real timer's error would still be reported then.
 */
function runNow(timers: Scheduler, callback: () => unknown): void {
  const engine = checkScheduler(timers);
  const wasClosed = engine?._isClosed;
  if (wasClosed) engine._isClosed = false;
  try {
    timers.after(Infinity, callback).fire();
  } catch {
    // Only another version's closed scheduler refuses. The host then hears of a rejection.
  }
  if (wasClosed) engine._isClosed = true;
}
