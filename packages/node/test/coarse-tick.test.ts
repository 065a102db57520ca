// Tickwork with no addon, on a model of Windows and of macOS in virtual time.
import { expect, test } from "vitest";
import { entry, runNode } from "./program";

/**
 * In the model, a timeout ends on the first tick after its wait, and stands still in a suspend, which the clock
 * counts. A reading of the clock takes 1 µs, and a turn of the loop 20.
 */
function onModel(platform, tickMicros, options, source) {
  const program = `
    import hostTimers from "node:timers";
    Object.defineProperty(process, "platform", { value: "${platform}" });
    let now = 1e6, asleep = 0, turns = 0;
    const pending = new Set();
    const add = (wake, at) => { const timer = { wake, at, ref() {}, unref() {} }; pending.add(timer); return timer };
    const model = {
      setTimeout: (wake, ms) => add(wake, Math.ceil((now - asleep + ms * 1000) / ${tickMicros}) * ${tickMicros}),
      setImmediate: (wake) => add(wake, now - asleep + 20),
      clearTimeout: (timer) => pending.delete(timer),
      clearImmediate: (timer) => pending.delete(timer),
    };
    const { createScheduler } = await (async () => {
      process.hrtime = () => [0, now++ * 1000];
      Date.now = () => now / 1000;
      for (const host of [hostTimers, globalThis]) Object.assign(host, model);
      return import("${entry}");
    })();
    const suspend = (micros) => { now += micros; asleep += micros };
    const runAll = () => {
      for (const timer of pending) {
        pending.delete(timer);
        now = Math.max(now, timer.at + asleep);
        turns++;
        timer.wake();
      }
    };
    const timers = createScheduler({ native: false, ...${options} });
    ${source}`;
  const { out, err } = runNode(["--input-type=module", "-e", program]);
  expect(err).toBe("");
  return JSON.parse(out);
}

const series = (ms, count) => `
  const late = [];
  timers.every(${ms}, (timer) => late.push(now - (timer.due - timer.missed * ${ms}) * 1000), { count: ${count} });
  runAll();
  console.log(JSON.stringify({ late: late.sort((a, b) => a - b), turns }));`;

test("the model's tick makes the default driver late", () => {
  expect(onModel("win32", 15_625, "{}", series(20, 100)).late[50]).toBeGreaterThan(4000);
});

test.each([
  [1, 500],
  [20, 600],
  [2500, 600],
])("precise mode keeps a period of %d ms under a tick of 15.6 ms", (ms, count) => {
  const { late } = onModel("win32", 15_625, "{ precise: true }", series(ms, count));
  expect(late[0]).toBeGreaterThanOrEqual(0);
  expect(late[count * 0.98]).toBeLessThan(50);
});

test("precise mode still sleeps through most of a long wait", () => {
  const { turns } = onModel("win32", 15_625, "{ precise: true }", series(1000, 10));
  expect((turns * 20) / 10e6).toBeLessThan(0.02);
});

test.each(["win32", "darwin"])(
  "on %s, a timer that fell due in a suspend runs within a second",
  (platform) => {
    const source = `
    timers.after(4000, () => console.log(now - wokeAt));
    suspend(60e6);
    const wokeAt = now;
    runAll();`;
    expect(onModel(platform, 15_625, "{}", source)).toBeLessThan(1.02e6);
  },
);
