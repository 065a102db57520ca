import { PackedQueue } from "../large-queue/packed-queue";
import { definePackedTimer, type MakePackedTimer } from "../large-queue/packed-timer";
import { Sorter } from "../large-queue/sorter";
import type { Timer } from "../scheduler/timer";
import type { Clock } from "../time/clock";

/**
 * Marks a clock or driver so that its schedulers use a queue that stays quick with a million timers, at the
 * price of more code. The order of runs is the same. It returns its argument.
 */
export function withLargeQueue<C extends Clock>(clock: C): C {
  // Shared by the clock's schedulers.
  let sorter: Sorter<Timer> | undefined;
  let makeTimer: MakePackedTimer | undefined;
  clock._createQueue = (timerClass: typeof Timer): PackedQueue => {
    sorter ??= new Sorter();
    makeTimer ??= definePackedTimer(timerClass);
    return new PackedQueue(sorter, makeTimer);
  };
  return clock;
}
