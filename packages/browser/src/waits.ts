// Ways to wait on this thread. A browser's timers take whole milliseconds, so each wait is rounded up.
import { monotonicMicros } from "./clocks";
import { realTimeouts } from "./fakes";
import { nextTask } from "./next-task";

export interface Wait {
  stop(): void;
  /** Sets whether the wait keeps the process alive. It matters only on a server. */
  keepAlive?(keep: boolean): void;
}

export type StartWait = (wake: () => void, ms: number) => Wait;

/** Calls back soon, in a task that is not a timeout's. `ms` is the length of the wait that asks for this. */
type Post = (callback: () => void, ms: number) => void;

interface TaskScheduler {
  postTask(callback: () => void, options: { priority: "background" | undefined }): Promise<void>;
}

/** A browser raises a shorter timeout to this, once timeouts are nested five deep. */
const CLAMP_MS = 4;
/** A precise wait ends this early. Chromium delays timeouts of over 30 ms to batch them, so those end earlier still. */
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
  // Firefox holds back the page's delayed tasks while short timeouts keep coming. Each posted task makes it run the
  // most urgent one, so ours have the lowest priority. A chain of zero delays would starve those, so it uses the
  // default.
  return unclamped((callback: () => void, ms: number): void => {
    void scheduler.postTask(callback, { priority: ms ? "background" : undefined });
  });
}

/** Ends each wait a little early, so that the scheduler asks for the rest. A wait too short for that only yields. */
export function yielding(startWait: StartWait): StartWait {
  return (wake: () => void, ms: number): Wait => {
    const sleepMs = Math.floor(ms - (ms > BATCHED_MS ? BATCHED_LEAD_MS : LEAD_MS));
    if (sleepMs > 0) return startWait(wake, sleepMs);
    const end = monotonicMicros() + Math.round(ms * 1000);
    let turn = startWait(onTurn, 0);

    function onTurn(): void {
      if (monotonicMicros() < end) turn = startWait(onTurn, 0);
      else wake();
    }

    return { stop: (): void => turn.stop() };
  };
}

/**
 * Escapes the 4 ms clamp. A short wait sets two timeouts, and ends with the first. The one that is set at once is the
 * more exact, but may be clamped. The other is set from a task of `post`'s, where the count of nested timeouts starts
 * again. Nothing depends on that task, since a browser may hold it back for as long as the page runs other timers.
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
