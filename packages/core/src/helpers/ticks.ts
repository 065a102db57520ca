import { cancelReason } from "../scheduler/cancellation";
import { hearCancel } from "../scheduler/hear-cancel";
import { holdBack, letGo } from "../scheduler/hooks";
import type { EveryOptions } from "../scheduler/options";
import type { Scheduler } from "../scheduler/scheduler";
import type { Timer } from "../scheduler/timer";
import { checkOwnScheduler } from "./check-scheduler";

export interface Tick {
  /** The deadline served, on the scale of `now()`. */
  due: number;
  /** Periods dropped just before this tick. */
  missed: number;
}

type Result = IteratorResult<Tick, undefined>;

/**
 * `every` as a `for await` loop. Deadlines that pass before the loop starts, or while its body runs, are handled as
 * after a stall. Leaving the loop cancels the timer; an abort makes the loop throw the signal's reason.
 */
export function ticks(timers: Scheduler, ms: number, options?: EveryOptions): AsyncIterableIterator<Tick> {
  checkOwnScheduler(timers);
  const finished: Result = { done: true, value: undefined };
  const signal = options?.signal;
  const takers: ((result: Result | Promise<Result>) => void)[] = [];
  // The timer runs only while there is a taker. This lets it run again.
  let release: (() => void) | undefined = (): void => letGo(timer);
  let isClosed = false;
  // To the timer this is a promise, so it holds back the next run; but `next` releases it with no delay.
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
    // If this is the last run, the timer ends when it returns.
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
