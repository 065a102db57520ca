import { describe, expect, test } from "vitest";
import { counting, useChromium } from "./page";

const { open } = useChromium();
const HOST_CALLS = counting("scheduler.postTask", "setTimeout", "MessagePort.prototype.postMessage");

describe.each([
  { name: "postTask", native: undefined },
  { name: "setTimeout", native: false },
])("on $name", ({ name, native }) => {
  test("a chain of 1 ms waits escapes the clamp, and does not spin", async () => {
    const page = await open({ prelude: HOST_CALLS });
    const result = await page.evaluate(async (native) => {
      const timers = tickwork.createScheduler({ native });
      const shortestOf = (wait) =>
        new Promise((resolve) => {
          const times = [];
          const next = () =>
            times.push(performance.now()) <= 200
              ? wait(next)
              : resolve(Math.min(...times.slice(10).map((time, index) => time - times[index + 9])));
          next();
        });
      const clamped = await shortestOf((next) => setTimeout(next, 1));
      calls = 0;
      const free = await shortestOf((next) => timers.after(1, next));
      return { name: timers.clock.name, clamped, free, calls };
    }, native);
    expect(result.name).toBe(name);
    expect(result.clamped).toBeGreaterThan(3.8);
    // One wait in 190 is enough, so a busy machine passes too.
    expect(result.free).toBeLessThan(3.8);
    expect(result.free).toBeGreaterThan(0.999);
    expect(result.calls).toBeLessThanOrEqual(200 * 4);
  });

  test("a short timer that is set and cancelled costs the browser next to nothing", async () => {
    const page = await open({ prelude: HOST_CALLS });
    const result = await page.evaluate(async (native) => {
      const timers = tickwork.createScheduler({ native });
      let runs = 0;
      for (let i = 0; i < 10_000; i++) timers.after(2, () => runs++).cancel();
      await delay(30);
      return { runs, calls };
    }, native);
    expect(result.runs).toBe(0);
    expect(result.calls).toBeLessThanOrEqual(2);
  });

  test.each([
    { precise: false, ms: 0 },
    { precise: true, ms: 1 },
  ])("the page draws and runs its timeouts during an endless chain: %o", async ({ precise, ms }) => {
    const page = await open();
    const state = await page.evaluate(
      async ({ ms, ...options }) => {
        const chain = tickwork.createScheduler(options).task(() => ms);
        for (let i = 0; i < 5; i++) {
          await delay(1);
          await new Promise(requestAnimationFrame);
        }
        return { state: chain.state, ran: chain.runs > 0 };
      },
      { native, precise, ms },
    );
    expect(state).toEqual({ state: "running", ran: true });
  });

  test("precise yields through the last stretch, and waits out the rest", async () => {
    // The clock stands still until the page moves it, so a driver that blocked would never return.
    const page = await open({ prelude: `${HOST_CALLS} globalThis.time = 0; performance.now = () => time;` });
    const result = await page.evaluate(async (native) => {
      const timers = tickwork.createScheduler({ native, precise: true });
      const timer = timers.after(60_000, () => {});
      await delay(30);
      const callsWhileFar = calls;
      timer.restart(0.5);
      while (calls < 50) await delay(5);
      const before = timer.state;
      time = 0.5;
      while (timer.state === "running") await delay(5);
      return { callsWhileFar, before, after: timer.state };
    }, native);
    expect(result).toEqual({ callsWhileFar: 2, before: "running", after: "done" });
  });
});

test("each error of a pass is an uncaught error of its own", async () => {
  const page = await open({
    files: { "/fail.js": "export const fail = (message) => () => { throw new Error(message); };" },
    prelude: 'import { fail } from "/fail.js"; globalThis.fail = fail;',
  });
  const messages = await page.evaluate(async () => {
    const seen = [];
    addEventListener("error", (event) => {
      event.preventDefault();
      seen.push(event.error.message);
    });
    const at = tickwork.timers.now() + 2;
    for (const message of ["first", "second"]) tickwork.timers.at(at, fail(message));
    while (seen.length < 2) await tickwork.timers.sleep(5);
    return seen;
  });
  expect(messages).toEqual(["first", "second"]);
});

test("countSuspend counts a sleep, notices it by itself, and never goes back", async () => {
  const page = await open({
    prelude: "const { now } = Date; globalThis.slept = 0; Date.now = () => now() + slept;",
  });
  const result = await page.evaluate(async () => {
    const { createScheduler, Stopwatch, clock, hours } = tickwork;
    const timers = createScheduler({ countSuspend: true });
    const watches = [new Stopwatch(timers.clock), new Stopwatch(clock)];
    const inHours = () => watches.map((watch) => Math.round(watch.elapsed() / hours(1)));
    const run = new Promise((resolve) => timers.every(hours(0.9), (timer) => resolve(timer.missed)));
    slept = hours(3);
    const missed = await run;
    const afterSleep = inHours();
    slept = hours(-5);
    return { missed, afterSleep, afterSetBack: inHours() };
  });
  expect(result).toEqual({ missed: 2, afterSleep: [3, 0], afterSetBack: [3, 0] });
});

test("bad options are refused by name", async () => {
  const page = await open({ prelude: "globalThis.scheduler = undefined;" });
  const messages = await page.evaluate(() =>
    [
      { precise: 1 },
      { worker: "worker.js" },
      { worker: null },
      { frames: true, worker: true },
      { frames: true, precise: true },
      { native: true },
    ].map((options) => {
      try {
        return tickwork.createScheduler(options);
      } catch (error) {
        return String(error);
      }
    }),
  );
  expect(messages).toEqual([
    "TypeError: precise must be true or false, got 1",
    'TypeError: worker must be true, false or a Worker, got "worker.js"',
    "TypeError: worker must be true, false or a Worker, got null",
    "RangeError: worker must be off when frames is true, got true",
    "RangeError: precise must be off when frames is true, got true",
    "Error: native is true, but there is no scheduler.postTask here",
  ]);
});
