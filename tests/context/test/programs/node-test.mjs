// Half of these fail on purpose. Each name starts with the result that it must have.
import assert from "node:assert";
import { AsyncLocalStorage } from "node:async_hooks";
import { describe, test } from "node:test";
import { createScheduler, debounce, timers as shared } from "@tickwork/node";

const schedulers = {
  shared,
  fallback: createScheduler({ native: false }),
  precise: createScheduler({ precise: true }),
};
const neverEnds = () => new Promise(() => {});
const fail = (t) => () => assert.fail(`thrown in ${t.name}`);

for (const [name, timers] of Object.entries(schedulers)) {
  describe(name, () => {
    const failing = (title, start) =>
      test(`fails: ${title}`, { timeout: 5000 }, (t) => {
        start(fail(t));
        return neverEnds();
      });

    test("passes, and leaves a timer that wakes the scheduler", () => void timers.every(1, () => {}).unref());
    failing("a throw", (fn) => timers.after(2, fn));
    failing("a later run of a series", (fn) =>
      timers.every(1, (timer) => timer.runs > 1 && fn(), { count: 2 }),
    );
    failing("a nested timer", (fn) => timers.after(1, () => timers.after(1, fn)));
    failing("a host's timer, set by a callback", (fn) => timers.after(1, () => setTimeout(fn)));
    failing("a rejection", (fn) => timers.after(1, () => timers.sleep(1).then(fn)));
    failing("a rejection that nothing returns", (fn) =>
      timers.after(1, () => void Promise.resolve().then(fn)),
    );
    failing("a debounced call", (fn) => debounce(timers, 1, fn)());

    describe("in one pass", { concurrency: true }, () => {
      let due;
      const atOnce = (fn) => {
        due ??= timers.now() + 30;
        timers.at(due, fn);
      };
      test("passes: before", () => new Promise(atOnce));
      failing("one of several", atOnce);
      test("passes: between", () => new Promise(atOnce));
      failing("another of several", atOnce);
    });

    test("passes: a callback has no store", async () => {
      const storage = new AsyncLocalStorage();
      const seen = new Promise((resolve) =>
        storage.run("a", () => timers.after(1, () => resolve(storage.getStore()))),
      );
      assert.equal(await seen, undefined);
      storage.disable();
    });
  });
}
