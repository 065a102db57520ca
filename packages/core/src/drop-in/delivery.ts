import type { WaitingEntry } from "../queue/queue";
import type { HostHandle } from "./host";

/** The place of a timer that is not in the queue. */
export const UNQUEUED = -1;

/**
 * A timer, as the dispatcher sees it. Only the dispatcher and its queue write these fields. Its deadline is in
 * milliseconds on the scale of the host's `now`. It is in the queue until that deadline is seen to have passed.
 */
export interface Dispatched extends WaitingEntry {
  /** Whether it keeps the process alive. */
  keepsAlive: boolean;
  /** A due timer has one, and keeps it until it restarts or ends. A queued one has one only with a host timeout. */
  delivery: Delivery | undefined;
  /** Calls `work` in the async context of the call that set the timer. */
  enter(work: () => void): void;
  /** Calls the callback, and then has the dispatcher `restart` or `end` the timer. */
  run(now: number): void;
}

/** Whether a timer is queued, due or running. */
export function isLive(timer: Dispatched): boolean {
  return timer._place !== UNQUEUED || timer.delivery !== undefined;
}

/** The host's handles that can make one call of a timer's callback. Each new deadline gets a new Delivery. */
export class Delivery {
  /** True from when the deadline is seen to have passed until the timer runs, restarts or ends. */
  isDue = false;
  /** A timeout of the host's with about the same deadline. It gives the timer a place in the host's timers phase. */
  timeout: HostHandle | undefined = undefined;
  /** The group of delays against which that timeout is counted. */
  group = 0;
  /** That timeout's delay, if it is exactly what the program asked for. Otherwise zero. */
  originalMs = 0;
  /** Whether the callback is being called from that timeout. */
  isInTimeout = false;
  /** The host's immediate that will call the callback, once the timer is due. */
  immediate: HostHandle | undefined = undefined;
  readonly timer: Dispatched;

  constructor(timer: Dispatched) {
    this.timer = timer;
  }
}
