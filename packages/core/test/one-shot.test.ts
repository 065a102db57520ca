import { describe, expect, test } from "vitest";
import { withLargeQueue } from "../src/host";
import { Scheduler, Timer, VirtualClock } from "../src/index";
import { manualDriver } from "./support/manual-driver";
import { slow } from "./support/property";
import { nothing, thrownBy } from "./support/virtual";

describe.for([
  ["plain", (clock) => clock],
  ["large", withLargeQueue],
])("a one-shot in the %s queue", ([, choose]) => {
  function virtual() {
    const clock = choose(new VirtualClock());
    return { clock, timers: new Scheduler(clock) };
  }

  test("is a Timer, and `using` cancels it", () => {
    const { timers } = virtual();
    const timer = timers.after(1, nothing);
    expect([timer instanceof Timer, timer.constructor]).toEqual([true, Timer]);
    timer[Symbol.dispose]();
    expect([timer.state, timers.size]).toEqual(["cancelled", 0]);
  });

  test.for([0, 0.1, -1e9 - 1 / 3, 2 ** 31 + 0.001, 2 ** 53 - 4000])(
    "keeps every bit of a deadline from %d µs, after it ends too",
    (start) => {
      const driver = choose(manualDriver(() => start));
      const timer = new Scheduler(driver).after(1.5, nothing);
      const running = timer.due;
      expect(driver.at).toBe(start + 1500);
      timer.cancel();
      expect([running, timer.due]).toEqual([(start + 1500) / 1000, (start + 1500) / 1000]);
    },
  );

  test.for([
    [Number.NaN, nothing, RangeError],
    ["5", nothing, TypeError],
    [undefined, nothing, TypeError],
    [5n, nothing, TypeError],
    [5, "code", TypeError],
  ])("refuses after(%o, %o) and changes nothing", ([ms, fn, Kind]) => {
    const { timers } = virtual();
    expect(thrownBy(() => timers.after(ms, fn))[0]).toBeInstanceOf(Kind);
    expect([timers.size, timers.tick()]).toEqual([0, Infinity]);
  });

  test("is refused by a closed scheduler, and so is its restart", () => {
    const { timers } = virtual();
    const timer = timers.after(1, nothing);
    timers.close();
    expect(() => timers.after(1, nothing)).toThrow("closed");
    expect(() => timer.restart()).toThrow("closed");
  });

  test("is due now, not before, when restarted with a negative delay that it was given earlier", () => {
    const { clock, timers } = virtual();
    const timer = timers.after(5, nothing).restart(-3);
    clock.jump(10);
    expect(timer.restart().due).toBe(10);
  });

  test("settles a sleep, when it runs and when it is cancelled", async () => {
    const { clock, timers } = virtual();
    const sleeps = Promise.allSettled([timers.sleep(1), timers.sleep(2)]);
    clock.advance(1);
    timers.cancelAll();
    expect((await sleeps).map(({ status }) => status)).toEqual(["fulfilled", "rejected"]);
  });

  test("costs no wake for the one before it", () => {
    const driver = choose(manualDriver(() => 0));
    const timers = new Scheduler(driver);
    timers.after(1, nothing).cancel();
    timers.after(2, nothing);
    expect(driver.at).toBe(2000);
  });

  test("becomes a series when given a period and a count", () => {
    const { clock, timers } = virtual();
    const times = [];
    timers
      .after(5, () => times.push(clock.now()))
      .setPeriod(2)
      .setCount(3);
    clock.advance(100);
    expect(times).toEqual([2, 4, 6]);
  });

  // A crowd that restarts have spread over time is sorted in two steps.
  test.for([3000, 100_000])(
    "keeps its turn among %i, whatever order they were restarted in",
    slow,
    (count) => {
      const { clock, timers } = virtual();
      const ran = [];
      const all = Array.from({ length: count }, (_, id) => timers.after(10, () => ran.push(id)));
      const order = all.map((_, index) => (index * 1237) % count);
      for (const [turn, id] of order.entries()) {
        if (turn % 1000 === 999) clock.jump(0.001);
        all[id].restart(turn % 7 ? undefined : 10);
      }
      clock.advance(10);
      expect([ran.length, ran.findIndex((id, turn) => id !== order[turn])]).toEqual([count, -1]);
    },
  );

  test("still runs in order when most of those around it were cancelled", () => {
    const { clock, timers } = virtual();
    const ran = [];
    const delayOf = (id) => 1000 - id / 1000;
    const all = Array.from({ length: 3000 }, (_, id) => timers.after(delayOf(id), () => ran.push(id)));
    // Some batches are sorted by now, and some are not.
    timers.tick();
    for (const [id, timer] of all.entries()) if (id % 100) timer.cancel();
    clock.advance(1000);
    expect(ran).toEqual(Array.from({ length: 30 }, (_, index) => 2900 - index * 100));
  });
});
