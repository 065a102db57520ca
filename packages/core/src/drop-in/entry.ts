import type { Bucket, Member } from "./bucket";
import type { HeapItem } from "./deadline-heap";
import type { HostHandle } from "./host";

/** A timer, as the dispatcher sees it. Only the dispatcher writes these fields. */
export interface Dispatched extends Member<Dispatched> {
  /** Whether it keeps the process alive. */
  keepsAlive: boolean;
  /** Where it waits or runs. It has none once it has ended. */
  place: Entry | Bucket<Dispatched> | undefined;
  /** Calls `work` in the async context of the call that set it. */
  enter(work: () => void): void;
  /** Calls the callback, and has the dispatcher `restart` or `end` the timer. */
  run(now: number): void;
}

/** One deadline of one timer, from when it is sorted among the others until it has been served. */
export class Entry implements HeapItem {
  slot = -1;
  order = 0;
  /** From when the deadline is seen to have passed until the timer runs, restarts or ends. */
  isDue = false;
  /** A timeout of the host that is due with it: a place for it in the host's own timers phase. */
  turn: HostHandle | undefined = undefined;
  /** Which limit its turn counts towards. */
  turnGroup = 0;
  /** The delay of its turn, if that is the very timeout that the program asked for. Otherwise zero. */
  originalMs = 0;
  /** Whether the host is calling its turn now. */
  isInTurn = false;
  /** The host's immediate that will serve it. */
  immediate: HostHandle | undefined = undefined;
  /** Whose deadline it is. */
  readonly timer: Dispatched;
  /** On the scale of the host's `now`. */
  readonly deadline: number;

  constructor(timer: Dispatched, deadline: number) {
    this.timer = timer;
    this.deadline = deadline;
  }
}
