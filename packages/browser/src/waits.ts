// Ways to wait on this thread. A browser's timers take whole milliseconds, so each wait is rounded up.
import { monotonicMicros } from "./clocks";
import { nextTask } from "./next-task";
import { realTimeouts } from "./real-timeouts";

export interface Wait {
  stop(): void;
  /** Only a server's timeouts have the notion. */
  keepAlive?(keep: boolean): void;
}

export type StartWait = (wake: () => void, ms: number) => Wait;

/** A relative timer that is not clamped. It cannot be stopped cheaply, so it is left to run out. */
interface ShortTimer {
  /** Moves to where `start` is free of the clamp. */
  defer(callback: () => void): void;
  start(wake: () => void, wholeMs: number): void;
}

interface TaskScheduler {
  postTask(callback: () => void, options: { delay: number }): Promise<void>;
}

/** A browser raises a shorter timeout to this, once timeouts are nested five deep. */
const CLAMP_MS = 4;
/** A precise wait leaves the timer this much room to be late, and a long one more: Chromium batches those. */
const LEAD_MS = 0.3;
const BATCHED_MS = 30;
const BATCHED_LEAD_MS = 16;

export function timeoutWait(wake: () => void, ms: number): Wait {
  const { setTimeout, clearTimeout } = realTimeouts();
  const id = setTimeout?.(wake, Math.ceil(ms));
  const onServer = id as { ref?(): void; unref?(): void } | undefined;
  return {
    stop: (): void => clearTimeout?.(id),
    keepAlive: (keep: boolean): void => (keep ? onServer?.ref?.() : onServer?.unref?.()),
  };
}

/** Waits on `scheduler.postTask`, or undefined where there is none. */
export function postTaskWaits(): StartWait | undefined {
  const { scheduler } = globalThis as { scheduler?: TaskScheduler };
  if (typeof scheduler?.postTask !== "function") return undefined;
  return unclamped({
    defer: (callback: () => void): void => void Promise.resolve().then(callback),
    // At the default priority: a chain of more urgent tasks would starve the page.
    start: (wake: () => void, delay: number): void => void scheduler.postTask(wake, { delay }),
  });
}

/** Waits on a timeout that is set from a message, where the count of nested timeouts starts again. */
export function messageWaits(): StartWait {
  return unclamped({
    defer: nextTask,
    start: (wake: () => void, ms: number): void => (ms ? void timeoutWait(wake, ms) : nextTask(wake)),
  });
}

/** Ends each wait early, and the last stretch at once, so that the scheduler asks again until it is due. */
export function yielding(startWait: StartWait): StartWait {
  return (wake: () => void, ms: number): Wait =>
    startWait(wake, Math.max(0, Math.floor(ms - (ms > BATCHED_MS ? BATCHED_LEAD_MS : LEAD_MS))));
}

function unclamped(timer: ShortTimer): StartWait {
  // A short wait starts only after `defer`, so one that is stopped before then costs the browser nothing.
  const starting = new Set<() => void>();
  let isDeferred = false;

  function startAll(): void {
    isDeferred = false;
    for (const start of starting) start();
    starting.clear();
  }

  return (wake: () => void, ms: number): Wait => {
    if (Math.ceil(ms) >= CLAMP_MS) return timeoutWait(wake, ms);
    const end = monotonicMicros() + Math.round(ms * 1000);
    let live: (() => void) | undefined = wake;
    const start = (): void =>
      timer.start((): void => live?.(), Math.max(0, Math.ceil((end - monotonicMicros()) / 1000)));
    starting.add(start);
    if (!isDeferred) timer.defer(startAll);
    isDeferred = true;
    return {
      stop(): void {
        live = undefined;
        starting.delete(start);
      },
    };
  };
}
