import { getEventListeners } from "node:events";
import { setTimeout as nodeSleep } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { debounce, Scheduler, throttle, ticks, withTimeout } from "../src/index";
import { nothing, virtual } from "./support/virtual";

function world() {
  const errors = [];
  const stop = new AbortController();
  const { clock, timers } = virtual({ onError: (error) => errors.push(error) });
  const end = async (how) => {
    await clock.advanceAsync(20);
    (how === "abort" ? stop : timers)[how]();
    await clock.advanceAsync(20);
  };
  return { clock, timers, errors, end, options: { signal: stop.signal } };
}

describe.for(["cancelAll", "close", "abort"])("%s is no error to", (how) => {
  const starts = {
    every: (timers, fn, options) => timers.every(10, fn, options),
    after: (timers, fn, options) => timers.after(10, fn, options),
    task: (timers, fn, options) => timers.task(fn, options),
    debounce: (timers, fn, options) => debounce(timers, 10, fn, options)(),
    throttle: (timers, fn, options) => throttle(timers, 10, fn, options)(),
  };
  const waits = {
    sleep: (timers, options) => timers.sleep(1000, options),
    withTimeout: (timers, options) => withTimeout(timers, 1000, new Promise(nothing), options),
    ticks: (timers, options) => ticks(timers, 1000, options).next(),
  };
  const pairs = Object.keys(starts).flatMap((start) => Object.keys(waits).map((wait) => [start, wait]));

  test.for(pairs)("%s, waiting in %s", async ([start, wait]) => {
    const { timers, errors, end, options } = world();
    const fn = vi.fn(async () => void (await waits[wait](timers, options)));
    starts[start](timers, fn, options);
    await end(how);
    expect([fn.mock.calls.length, errors, timers.size]).toEqual([1, [], 0]);
  });

  test("the callback alone: what it throws in answer is one", async () => {
    const { timers, errors, end, options } = world();
    timers.every(10, () => timers.sleep(1000, options).catch(() => Promise.reject("clean-up")), options);
    await end(how);
    expect(errors).toEqual(["clean-up"]);
  });
});

test("an abort is no error where Node has wrapped its reason", async () => {
  const { timers, errors, end, options } = world();
  timers.every(10, () => nodeSleep(60_000, 0, options), options);
  await end("abort");
  expect(errors).toEqual([]);
});

test("close is no error to a callback that sleeps afterwards", async () => {
  const { clock, timers, errors, end } = world();
  timers.every(10, () => new Scheduler(clock).sleep(15).then(() => timers.sleep(1)));
  await end("close");
  expect(errors).toEqual([]);
});

test("the abort of another signal, or the close of another scheduler, is an error to a timer that goes on", async () => {
  const { clock, timers, errors, end, options } = world();
  const other = new Scheduler(clock);
  timers.after(10, () => timers.sleep(1000, options));
  timers.after(10, () => other.sleep(1000));
  timers.after(30, () => other.close());
  await end("abort");
  expect(errors.map(({ name }) => name)).toEqual(["AbortError", "AbortError"]);
});

test("all timers of a signal share one listener, across schedulers, and end in order", async () => {
  const stop = new AbortController();
  const order = [];
  for (let id = 0; id < 50; id++)
    virtual()
      .timers.sleep(100 - id, { signal: stop.signal })
      .catch(() => order.push(id));
  expect(getEventListeners(stop.signal, "abort")).toHaveLength(1);
  stop.abort();
  await new Promise(setImmediate);
  expect(order).toEqual([...Array(50).keys()]);
  expect(getEventListeners(stop.signal, "abort")).toEqual([]);
});

test("an earlier listener cannot keep an abort from a timer", () => {
  const stop = new AbortController();
  stop.signal.addEventListener("abort", (event) => event.stopImmediatePropagation());
  const timer = virtual().timers.after(10, nothing, { signal: stop.signal });
  stop.abort();
  expect(timer.state).toBe("cancelled");
});

test("a signal that takes no new property works too", () => {
  const stop = new AbortController();
  const signal = Object.freeze({
    get aborted() {
      return stop.signal.aborted;
    },
    addEventListener: (...args) => stop.signal.addEventListener(...args),
    removeEventListener: (...args) => stop.signal.removeEventListener(...args),
  });
  const { timers } = virtual();
  for (const ms of [1, 2]) timers.after(ms, nothing, { signal });
  stop.abort();
  expect([timers.size, getEventListeners(stop.signal, "abort")]).toEqual([0, []]);
});
