import { type Alarm, type Driver, Scheduler, type Timer } from "@tickwork/core";
import { keepOriginals, realGlobal, realTimeouts } from "../fakes";
import { nextTask } from "../next-task";

/** A function, or code to evaluate. */
// biome-ignore lint/suspicious/noExplicitAny: a callback's parameters are the caller's to name
export type Handler = string | ((...args: any[]) => unknown);

/** A page's four timer functions. */
export interface PageTimers {
  /** The page's `setTimeout`, but never early or clamped, with fractions of a millisecond and no longest delay. */
  setTimeout(handler: Handler, delay?: number, ...args: unknown[]): number;
  /** The page's `setInterval`, exact in the same ways. It does not drift, and skips what a stall made it miss. */
  setInterval(handler: Handler, delay?: number, ...args: unknown[]): number;
  /** Clears one of these timers or one of the page's own. */
  clearTimeout(id?: number | null): void;
  /** The same as `clearTimeout`. */
  clearInterval(id?: number | null): void;
}

interface PageTimer {
  readonly id: number;
  /** The delay, which is zero for one that was negative or not a number. */
  readonly ms: number;
  readonly repeats: boolean;
  timer: Timer | undefined;
  /** The page's own timeout, for a zero delay. */
  pageId: number | undefined;
  call(): void;
}

/** Ids start far above the page's own, and stay within the 32 bits that its functions read. */
const FIRST_ID = 2 ** 30;
const LAST_ID = 2 ** 31 - 1;
/** The longest that a visible page takes over a zero delay. */
const CLAMP_MS = 4;
const SHORTEST_PERIOD_MS = 0.001;

/** Every set of functions shares these, so that any of them clears a timer of any other. */
const clearers = new Map<number, () => void>();
let lastId = FIRST_ID;

function takeId(): number {
  do lastId = lastId < LAST_ID ? lastId + 1 : FIRST_ID;
  while (clearers.has(lastId));
  return lastId;
}

function toCall(handler: Handler, args: unknown[]): () => void {
  if (typeof handler === "function") return (): void => Reflect.apply(handler, globalThis, args);
  const code = typeof handler === "object" && "trustedTypes" in globalThis ? handler : `${handler}`;
  // The page's own timer evaluates it, under the page's policies.
  return (): void => void realGlobal("setTimeout")(code);
}

function stop({ timer, pageId }: PageTimer): void {
  timer?.cancel();
  if (pageId !== undefined) realGlobal("clearTimeout")(pageId);
}

function clear(id?: number | null): void {
  const own = clearers.get((id as number) | 0);
  if (own) own();
  else realGlobal("clearTimeout")(id as number);
}

/** Makes the four functions on a driver, which must keep real time, as the page's own functions do. */
export function createPageTimers(driver: Driver): PageTimers {
  /** The due timers, in order. Each gets its own task, so the page runs microtasks and reports errors between them. */
  const due = new Set<PageTimer>();
  let tasksPosted = 0;

  const scheduler = new Scheduler(
    {
      micros: driver.micros,
      createAlarm: (wake: () => void): Alarm =>
        driver.createAlarm((): void => {
          wake();
          runDue();
        }),
    },
    { tolerance: 0 },
  );

  /** Runs the first due timer in the present task, unless earlier ones are still waiting for theirs. */
  function runDue(): void {
    if (tasksPosted) postTasks();
    else runNext();
  }

  /** Posts the tasks of all due timers at once, so that they come before any task that a callback posts. */
  function postTasks(): void {
    for (; tasksPosted < due.size; tasksPosted++) {
      nextTask((): void => {
        tasksPosted--;
        runNext();
      });
    }
  }

  function runNext(): void {
    const [next] = due;
    if (!next) return;
    due.delete(next);
    postTasks();
    if (!next.repeats) clearers.delete(next.id);
    else if (!next.ms) schedule(next);
    next.call();
  }

  function schedule(entry: PageTimer): void {
    const { ms, repeats } = entry;
    const onDue = (): void => void due.add(entry);
    if (!ms) scheduleZero(entry);
    else if (repeats) entry.timer = scheduler.every(Math.max(ms, SHORTEST_PERIOD_MS), onDue);
    else entry.timer = scheduler.after(ms, onDue);
  }

  /** A zero delay is left to the page, which knows how deeply it is nested. The driver backs it up in a hidden tab. */
  function scheduleZero(entry: PageTimer): void {
    const setAt = scheduler.now();
    const onDue = (): void => {
      stop(entry);
      due.add(entry);
    };
    entry.timer = scheduler.after(CLAMP_MS, onDue);
    entry.pageId = realGlobal("setTimeout")((): void => {
      entry.timer?.cancel();
      // It goes through the scheduler, so that it takes its place among the others that are due.
      entry.timer = scheduler.at(setAt, onDue);
      scheduler.tick();
      runDue();
    });
  }

  function start(handler: Handler, delay: number | undefined, args: unknown[], repeats: boolean): number {
    // If the host's own `setTimeout` cannot be reached yet, the driver would never wake, so the global one is used.
    if (!realTimeouts().setTimeout)
      return globalThis[repeats ? "setInterval" : "setTimeout"](handler, delay, ...args);
    const call = toCall(handler, args);
    const ms = Math.max(+(delay as number) || 0, 0);
    const entry: PageTimer = { id: takeId(), ms, repeats, timer: undefined, pageId: undefined, call };
    schedule(entry);
    clearers.set(entry.id, (): void => {
      clearers.delete(entry.id);
      due.delete(entry);
      stop(entry);
    });
    return entry.id;
  }

  const timers: PageTimers = {
    setTimeout: (handler: Handler, delay?: number, ...args: unknown[]) => start(handler, delay, args, false),
    setInterval: (handler: Handler, delay?: number, ...args: unknown[]) => start(handler, delay, args, true),
    clearTimeout: (id?: number | null): void => clear(id),
    clearInterval: (id?: number | null): void => clear(id),
  };
  keepOriginals(timers);
  return timers;
}
