import { PackedQueue } from "../large-queue/packed-queue";
import { definePackedTimer, type PackedTimerClass } from "../large-queue/packed-timer";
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
  let packedClass: PackedTimerClass | undefined;
  clock._createQueue = (timerClass: typeof Timer): PackedQueue => {
    sorter ??= new Sorter();
    packedClass ??= definePackedTimer(timerClass);
    return new PackedQueue(sorter, packedClass);
  };
  return clock;
}
