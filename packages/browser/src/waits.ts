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

/** Calls back in a task that is not a timeout's, on behalf of a wait of `ms`. */
type Post = (callback: () => void, ms: number) => void;

interface TaskScheduler {
  postTask(callback: () => void, options: { priority: "background" | undefined }): Promise<void>;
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

/** Waits that escape the clamp through `scheduler.postTask`, or undefined where there is none. */
export function postTaskWaits(): StartWait | undefined {
  const { scheduler } = globalThis as { scheduler?: TaskScheduler };
  if (typeof scheduler?.postTask !== "function") return undefined;
  // For each task that is posted, Firefox runs the most urgent one, which may be one of the page's that it held back.
  // A chain of zero delays leaves no room for a background task.
  return unclamped((callback: () => void, ms: number): void => {
    void scheduler.postTask(callback, { priority: ms ? "background" : undefined });
  });
}

/** Ends each wait early, and the last stretch at once, so that the scheduler asks again until it is due. */
export function yielding(startWait: StartWait): StartWait {
  return (wake: () => void, ms: number): Wait =>
    startWait(wake, Math.max(0, Math.floor(ms - (ms > BATCHED_MS ? BATCHED_LEAD_MS : LEAD_MS))));
}

/**
 * A short wait sets two timeouts, and ends with the first of them. The one that is set at once is the more exact,
 * but may be clamped. The other is set from a task of `post`'s, where the count of nested timeouts starts again.
 * Nothing depends on that task, since a browser may hold it back for as long as the page runs other timers.
 */
export function unclamped(post: Post): StartWait {
  let lastPosted = 0;
  return (wake: () => void, ms: number): Wait => {
    if (Math.ceil(ms) >= CLAMP_MS) return timeoutWait(wake, ms);
    const end = monotonicMicros() + Math.round(ms * 1000);
    const left = (): number => (end - monotonicMicros()) / 1000;
    let isLive = true;
    let direct: Wait | undefined;
    let posted: Wait | undefined;

    function stop(): void {
      isLive = false;
      direct?.stop();
      posted?.stop();
    }

    function finish(): void {
      if (!isLive) return;
      stop();
      wake();
    }

    // It starts in a microtask, so a wait that is stopped before then costs the browser nothing.
    void Promise.resolve().then((): void => {
      if (!isLive) return;
      // If the posted task has not come, a message takes its place, so that the next wait is not clamped.
      if (ms) direct = timeoutWait((): void => (posted ? finish() : nextTask(finish)), left());
      else nextTask(finish);
      // A chain of zero delays needs no task, but posts one each millisecond to let the page's held tasks through.
      if (!ms && end < lastPosted + 1000) return;
      lastPosted = end;
      post((): void => {
        if (isLive) posted = timeoutWait(finish, left());
      }, ms);
    });
    return { stop };
  };
}
