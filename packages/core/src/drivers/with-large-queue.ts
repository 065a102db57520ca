import { BUILD, type Marked } from "../build";
import { BatchQueue } from "../queue/large/batch-queue";
import { Sorter } from "../queue/large/sorter";
import type { Queue, QueueSource, WaitingEntry } from "../queue/queue";
import type { Clock } from "../time/clock";

/**
 * Marks a clock or driver so that its schedulers use a queue that stays quick with a million timers, at the
 * price of more code. The order of runs is the same. It returns its argument.
 */
export function withLargeQueue<C extends Clock>(clock: C): C {
  // The clock's schedulers share one sorter, whose arrays take a few kilobytes.
  let sorter: Sorter | undefined;
  (clock as Marked)._build = BUILD;
  (clock as QueueSource)._createQueue = <E extends WaitingEntry>(): Queue<E> => {
    sorter ??= new Sorter();
    return new BatchQueue(sorter);
  };
  return clock;
}
