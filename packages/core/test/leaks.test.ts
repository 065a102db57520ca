import { getEventListeners } from "node:events";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { withLargeQueue } from "../src/host";
import { debounce, ScaledClock, Scheduler, throttle, ticks, VirtualClock, withTimeout } from "../src/index";
import { slow } from "./support/property";
import { nothing, throwing, virtual } from "./support/virtual";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

async function isCollected(reference) {
  for (let attempt = 0; attempt < 5; attempt++) {
    // A WeakRef holds its target until the end of the turn that last read it.
    await new Promise(setImmediate);
    collectGarbage();
    if (!reference.deref()) return true;
  }
  return false;
}

const never = () => new Promise(nothing);

describe("no timer and no listener is left by", () => {
  const loop = async (iterable, body) => {
    for await (const tick of iterable) if (body(tick)) break;
  };

  test.for([
    ["a timer that ran", (timers, options) => timers.after(1, nothing, options)],
    ["a series that ran out", (timers, options) => timers.every(1, async () => {}, { ...options, count: 3 })],
    ["a series of no runs", (timers, options) => timers.every(1, nothing, { ...options, count: 0 })],
    ["a task that threw", (timers, options) => timers.task(throwing("a"), options)],
    [
      "a timer restarted many times",
      (timers, options) => timers.after(1, nothing, options).restart().restart(),
    ],
    ["a sleep", (timers, options) => timers.sleep(1, options)],
    ["a break out of ticks", (timers, options) => loop(ticks(timers, 1, options), ({ due }) => due === 3)],
    ["a throw out of ticks", (timers, options) => loop(ticks(timers, 1, options), throwing("a"))],
    ["ticks that ran out", (timers, options) => loop(ticks(timers, 1, { ...options, count: 2 }), nothing)],
    ["work that resolved", (timers) => withTimeout(timers, 1000, timers.sleep(1))],
    ["work that rejected", (timers) => withTimeout(timers, 1000, Promise.reject("a"))],
    ["work that timed out", (timers) => withTimeout(timers, 1, (signal) => timers.sleep(1000, { signal }))],
    ["a debounced call", (timers) => debounce(timers, 1, nothing, { maxWait: 1000 })()],
    ["a throttled call", (timers) => throttle(timers, 1, nothing)()],
  ])("%s", async ([, start]) => {
    const { clock, timers } = virtual({ onError: nothing });
    const { signal } = new AbortController();
    const settled = Promise.allSettled([start(timers, { signal })]);
    await clock.advanceAsync(10);
    await settled;
    expect([timers.size, timers.tick(), getEventListeners(signal, "abort")]).toEqual([0, Infinity, []]);
  });

  test.for(["abort", "cancelAll", "close"])("%s, whatever was waiting", async (end) => {
    const { clock, timers } = virtual();
    const controller = new AbortController();
    const options = { signal: controller.signal };
    timers.after(1000, nothing, options).pause();
    timers.every(1, never, options);
    timers.task(never, options);
    const settled = Promise.allSettled([
      timers.sleep(1000, options),
      loop(ticks(timers, 1, options), nothing),
    ]);
    await clock.advanceAsync(3);
    (end === "abort" ? controller : timers)[end]();
    await settled;
    expect([timers.size, getEventListeners(controller.signal, "abort")]).toEqual([0, []]);
  });
});

describe("references", slow, () => {
  /** A scheduler that stays in use, with timers on both sides of the one under test, and a lasting signal. */
  function busy() {
    const world = virtual({ onError: nothing });
    const others = [5, 10, 10, 1000].map((ms) => world.timers.every(ms, nothing));
    return { ...world, others, options: { signal: new AbortController().signal } };
  }

  test.for([
    ["ran", (timer) => timer, nothing],
    ["threw", (timer) => timer, throwing("a")],
    ["returned a promise", (timer) => timer, async () => {}],
    ["was fired", (timer) => timer.fire(), nothing],
    ["was cancelled long before its time", (timer) => timer.restart(1e9).cancel(), nothing],
    ["was paused and then cancelled", (timer) => [timer.pause(), timer.cancel()], nothing],
  ])("a timer that %s is not referenced", async ([, end, callback]) => {
    const { clock, timers, options } = busy();
    const reference = new WeakRef(timers.after(10, callback, options));
    end(reference.deref());
    await clock.advanceAsync(10);
    expect(await isCollected(reference)).toBe(true);
    expect([timers.size, options.signal.aborted]).toEqual([4, false]);
  });

  test("the large queue keeps no timer that ran or was cancelled", async () => {
    const clock = withLargeQueue(new VirtualClock());
    const timers = new Scheduler(clock);
    const references = Array.from({ length: 3000 }, (_, index) => new WeakRef(timers.after(index, nothing)));
    for (let index = 0; index < 3000; index += 3) references[index].deref().cancel();
    clock.advance(1000);
    await isCollected(references[0]);
    expect(references.filter((reference) => reference.deref()).length).toBe(timers.size);
  });

  test("a running timer is referenced", async () => {
    const { timers } = busy();
    expect(await isCollected(new WeakRef(timers.after(10, nothing)))).toBe(false);
    expect(timers.size).toBe(5);
  });

  test("an ended timer that the program keeps does not keep its neighbours", async () => {
    const { timers } = virtual();
    const before = new WeakRef(timers.after(10, nothing));
    const kept = timers.after(10, nothing);
    const after = new WeakRef(timers.after(10, nothing));
    kept.cancel();
    timers.cancelAll();
    expect([await isCollected(before), await isCollected(after), kept.state]).toEqual([
      true,
      true,
      "cancelled",
    ]);
  });

  test("a clock does not keep a scheduler that is empty", async () => {
    const { clock } = virtual();
    const scaled = new ScaledClock(clock);
    const reference = new WeakRef(new Scheduler(scaled));
    reference.deref().after(1, nothing);
    clock.advance(1);
    expect([await isCollected(reference), scaled.micros()]).toEqual([true, 1000]);
  });

  test("a lasting signal keeps the signal of settled work only while something else does", async () => {
    const { timers } = virtual();
    const stop = new AbortController();
    const work = (signal) => signal.addEventListener("abort", nothing) ?? signal;
    const kept = await withTimeout(timers, 10, work, { signal: stop.signal });
    const dropped = new WeakRef(await withTimeout(timers, 10, work, { signal: stop.signal }));
    expect(await isCollected(dropped)).toBe(true);
    stop.abort();
    expect(kept.aborted).toBe(true);
  });

  test("a signal that never aborts is not kept by the time limits that it was given to", async () => {
    const { timers } = virtual();
    const reference = new WeakRef(new AbortController().signal);
    const work = (signal) => {
      signal.addEventListener("abort", nothing);
      reference.deref().addEventListener("abort", () => signal.aborted);
    };
    await withTimeout(timers, 10, work, { signal: reference.deref() });
    expect(await isCollected(reference)).toBe(true);
  });

  test("a debounced function does not keep the arguments of a call that it made", async () => {
    const { clock, timers } = virtual();
    const debounced = debounce(timers, 1, nothing);
    const reference = new WeakRef({});
    debounced(reference.deref());
    clock.advance(1);
    expect(await isCollected(reference)).toBe(true);
    debounced.cancel();
  });
});
