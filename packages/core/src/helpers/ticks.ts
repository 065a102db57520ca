import { cancelReason } from "../scheduler/cancellation";
import { hearCancel } from "../scheduler/hear-cancel";
import { holdBack, letGo } from "../scheduler/hooks";
import type { EveryOptions } from "../scheduler/options";
import type { Scheduler } from "../scheduler/scheduler";
import type { Timer } from "../scheduler/timer";
import { checkOwnScheduler } from "./check-scheduler";

/** What each round of a {@link ticks} loop gets. */
export interface Tick {
  /** The deadline served, on the scale of `now()`. */
  due: number;
  /** How many periods were dropped just before this tick. */
  missed: number;
}

type Result = IteratorResult<Tick, undefined>;

/**
 * {@link Scheduler.every} as a `for await` loop. Deadlines that pass before the loop starts, or while its body runs,
 * are handled as after a stall. Leaving the loop cancels the timer, and an abort makes the loop throw the signal's
 * reason.
 *
 * @example
 * ```ts
 * import { ticks, timers } from "@tickwork/node";
 *
 * for await (const { due } of ticks(timers, 10, { count: 3 })) {
 *   console.log(timers.now() - due, "ms late");
 * }
 * ```
 */
export function ticks(timers: Scheduler, ms: number, options?: EveryOptions): AsyncIterableIterator<Tick> {
  checkOwnScheduler(timers);
  const finished: Result = { done: true, value: undefined };
  const signal = options?.signal;
  // These are the `resolve` functions of the calls of `next` that have no answer yet.
  const takers: ((result: Result | Promise<Result>) => void)[] = [];
  // The timer runs only while a call of `next` is waiting. This function lets it run again.
  let release: (() => void) | undefined = (): void => letGo(timer);
  let isClosed = false;
  // The timer takes this for a promise, and so delays its next run. Unlike a promise, it is released with no microtask.
  const hold = {
    // biome-ignore lint/suspicious/noThenProperty: it is meant to be a thenable
    then(resolve: () => void): void {
      release = resolve;
    },
  };

  function answerIfEnded(): void {
    if (timer.state === "running") return;
    for (const taker of takers.splice(0)) {
      const isAborted = !isClosed && timer.state === "cancelled" && signal?.aborted;
      taker(isAborted ? Promise.reject(cancelReason(timer._engine, timer)) : finished);
      isClosed = true;
    }
  }

  function onRunOrCancel({ state, due, missed }: Timer): unknown {
    if (state === "cancelled") return answerIfEnded();
    takers.shift()?.({ done: false, value: { due, missed } });
    // If this is the last run, the timer ends only after it returns, so other waiting calls are answered later.
    return takers.length > 0 ? void Promise.resolve().then(answerIfEnded) : hold;
  }

  const timer = timers.every(ms, onRunOrCancel, options);
  holdBack(timer);
  hearCancel(timer);

  return {
    next: (): Promise<Result> =>
      new Promise((resolve) => {
        const resume = release;
        release = undefined;
        takers.push(resolve);
        resume?.();
        answerIfEnded();
      }),
    return(): Promise<Result> {
      isClosed = true;
      timer.cancel();
      return Promise.resolve(finished);
    },
    [Symbol.asyncIterator](): AsyncIterableIterator<Tick> {
      return this;
    },
  };
}
