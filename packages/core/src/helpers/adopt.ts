import type { AbortSignalLike } from "../scheduler/abort-signal";
import { isAbortOf } from "../scheduler/cancellation";
import type { Scheduler } from "../scheduler/scheduler";
import { checkScheduler } from "./check-scheduler";

/**
 * For what a user's function returned outside a timer's own run. If that is a promise, its rejection goes where a
 * timer's does, unless it is the abort of `signal`. Gives a promise that resolves once it has settled either way.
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

/** The function may have closed the scheduler before it failed, and a timer's error would still be reported then. */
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
