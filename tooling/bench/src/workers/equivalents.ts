import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { debounce, timers, withTimeout } from "@tickwork/node";
import { abortableTimeout, debounceByRefresh, limitPromise, limitWork, repeatTimeout } from "./node-way";
import { type Contender, doNothing, makeDelays } from "./workload";

/** Does some work from start to end, and says how many calls that was. */
type Round = () => Promise<number>;

const MANY = 100_000;
/** For calls that need an AbortSignal, which costs Node more than many timers. */
const FEWER = 20_000;
const TIMERS_PER_SIGNAL = 100;
const IN_FLIGHT = 1000;
const LIMIT_MS = 30_000;
const TASKS = { count: 10_000, runs: 10, waitMs: 20 };

/** From 51 to 150 ms, so that few are due before the last has been set. */
const DELAYS = makeDelays(MANY, "mixed", 100).map((ms) => ms + 50);

/** Starts `count` waits at once, and ends when each has called `done`. */
function allAtOnce(count: number, start: (ms: number, done: () => void, index: number) => unknown): Round {
  return () =>
    new Promise((resolve) => {
      let left = count;
      const done = (): void => {
        if (--left === 0) resolve(count);
      };
      for (let index = 0; index < count; index++) start(DELAYS[index] as number, done, index);
    });
}

/** Work that finishes well within its limit, as nearly all does. */
function limited(start: () => Promise<unknown>): Round {
  return allAtOnce(IN_FLIGHT, (_ms, done) => start().then(done));
}

const work = (signal: AbortSignal): Promise<boolean> => Promise.resolve(signal.aborted);

/** Bursts of events, each with a turn of the event loop to itself. */
function burst(call: (event: number) => void): Round {
  return async () => {
    for (let event = 0; event < IN_FLIGHT; event++) call(event);
    return IN_FLIGHT;
  };
}

/** Deadlines that count from one moment, on the scale of `now`. */
function deadlines(now: () => number, set: (deadline: number, fn: () => void) => unknown): Round {
  let start = 0;
  return allAtOnce(MANY, (ms, done, index) => {
    if (index === 0) start = now();
    set(start + ms, done);
  });
}

/** Counts runs, each of which returns the wait before the next. */
function tasks(start: (ms: number, step: () => number | undefined) => unknown): Round {
  const round = allAtOnce(TASKS.count, (ms, done) => {
    let left = TASKS.runs;
    start(ms % TASKS.waitMs, () => (--left > 0 ? TASKS.waitMs : void done()));
  });
  return async () => (await round()) * TASKS.runs;
}

function withSignals(
  timersEach: number,
  set: (ms: number, fn: () => void, signal: AbortSignal) => unknown,
): Round {
  let signal: AbortSignal;
  return allAtOnce(FEWER, (ms, done, index) => {
    if (index % timersEach === 0) {
      signal = new AbortController().signal;
      if (timersEach > 1) setMaxListeners(timersEach, signal);
    }
    set(ms, done, signal);
  });
}

function signalCalls(timersEach: number): Record<Contender, Round> {
  return {
    Node: withSignals(timersEach, abortableTimeout),
    Tickwork: withSignals(timersEach, (ms, fn, signal) => timers.after(ms, fn, { signal })),
  };
}

/** Each of Tickwork's calls, beside the cheapest usual way to do the same with Node alone. */
export const equivalents = {
  sleep: {
    Node: allAtOnce(MANY, (ms, done) => sleep(ms).then(done)),
    Tickwork: allAtOnce(MANY, (ms, done) => timers.sleep(ms).then(done)),
  },
  "withTimeout, a promise": {
    Node: limited(() => limitPromise(LIMIT_MS, Promise.resolve())),
    Tickwork: limited(() => withTimeout(timers, LIMIT_MS, Promise.resolve())),
  },
  "withTimeout, a function": {
    Node: limited(() => limitWork(LIMIT_MS, work)),
    Tickwork: limited(() => withTimeout(timers, LIMIT_MS, work)),
  },
  "a debounced call": {
    Node: burst(debounceByRefresh(LIMIT_MS, doNothing)),
    Tickwork: burst(debounce<[number]>(timers, LIMIT_MS, doNothing)),
  },
  at: {
    Node: deadlines(
      () => performance.now(),
      (deadline, fn) => setTimeout(fn, Math.max(1, Math.ceil(deadline - performance.now()))),
    ),
    Tickwork: deadlines(
      () => timers.now(),
      (deadline, fn) => timers.at(deadline, fn),
    ),
  },
  "a run of a task": {
    Node: tasks(repeatTimeout),
    Tickwork: tasks((delay, step) => timers.task(step, { delay })),
  },
  "ref: false": {
    Node: allAtOnce(MANY, (ms, done) => setTimeout(done, ms).unref()),
    Tickwork: allAtOnce(MANY, (ms, done) => timers.after(ms, done, { ref: false })),
  },
  "a shared signal": signalCalls(TIMERS_PER_SIGNAL),
  "a signal each": signalCalls(1),
} satisfies Record<string, Record<Contender, Round>>;

export type CallName = keyof typeof equivalents;
