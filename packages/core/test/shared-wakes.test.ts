import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { withLargeQueue } from "../src/host";
import { Scheduler, VirtualClock } from "../src/index";
import { check, many, slow } from "./support/property";
import { nothing } from "./support/virtual";

describe.for([
  ["plain", (clock) => clock],
  ["large", withLargeQueue],
])("with the %s queue", ([, choose]) => {
  /** A scheduler in virtual time that counts its wakes, on a driver that may ask for sharing. */
  function counted(options, sharesWakes = true) {
    const clock = new VirtualClock();
    const world = { clock, wakes: 0 };
    const createAlarm = (wake) => clock.createAlarm(() => ++world.wakes && wake());
    world.timers = new Scheduler(choose({ micros: () => clock.micros(), createAlarm, sharesWakes }), options);
    return world;
  }

  /** Starts series with phases spread over one period. Gives a list that fills with each run's lateness. */
  function spread({ timers }, count, ms) {
    const late = [];
    const note = ({ due }) => late.push(Math.round((timers.now() - due) * 1000));
    for (let index = 0; index < count; index++) timers.every(ms, note, { delay: ms + (index * ms) / count });
    return late;
  }
  const worst = (late) => late.reduce((a, b) => Math.max(a, b));

  test("neighbours within the tolerance share a wake, in order", () => {
    const world = counted({ tolerance: 5 });
    const log = [];
    for (const ms of [12, 10, 15, 16, 30])
      world.timers.after(ms, () => log.push(`${ms}@${world.clock.now()}`));
    world.clock.advance(100);
    expect([log.join(" "), world.wakes]).toEqual(["10@15 12@15 15@15 16@16 30@30", 3]);
  });

  test("a crowd wakes about once a millisecond, and is held no longer", () => {
    const world = counted();
    const late = spread(world, 10_000, 100);
    world.clock.advance(600);
    expect(late.length).toBeGreaterThan(49_800);
    expect(world.wakes).toBeLessThan(510);
    expect(worst(late)).toBeLessThanOrEqual(1000);
  });

  test("a crowd of fast series is held for a twentieth of the period", () => {
    const world = counted();
    const late = spread(world, 200, 4);
    world.clock.advance(104);
    expect(world.wakes).toBeLessThan(510);
    expect(worst(late)).toBe(200);
  });

  test("a fast series is exact beside a crowd of slow ones, which needs no wakes of its own", () => {
    const world = counted();
    spread(world, 10_000, 100);
    const late = spread(world, 1, 1);
    world.clock.advance(500);
    expect([late.length, worst(late), world.wakes]).toEqual([500, 0, 500]);
  });

  test("one of a crowd with no neighbour is not held", () => {
    const world = counted();
    const late = spread(world, 100, 1000);
    world.clock.advance(5000);
    expect(worst(late)).toBe(0);
  });

  test.for([
    ["ten timers", undefined, true, 10],
    ["a tolerance of 0", { tolerance: 0 }, true, 500],
    ["a driver that does not ask", undefined, false, 500],
  ])("nothing is held with %s", ([, options, sharesWakes, count]) => {
    const world = counted(options, sharesWakes);
    const late = [];
    for (let index = 0; index < count; index++) {
      world.timers.every(100, ({ due }) => late.push(world.clock.now() - due));
      world.clock.jump(0.05);
    }
    world.clock.advance(500);
    expect(worst(late)).toBe(0);
  });

  test("what is left of a crowd is held no longer", () => {
    const { clock, timers } = counted();
    const far = Array.from({ length: 9 }, () => timers.after(1e6, nothing));
    const times = [];
    for (const ms of [1, 100, 100.5]) timers.after(ms, () => times.push(clock.now()));
    clock.advance(50);
    far[0].cancel();
    clock.advance(100);
    expect(times).toEqual([1, 100, 100.5]);
  });

  test.for([
    ["a tolerance", { tolerance: 5 }, 0],
    ["a crowd", undefined, 20],
  ])("with %s, a stall is followed by one run", ([, options, others]) => {
    const { clock, timers } = counted(options);
    for (let index = 0; index < others; index++) timers.after(1e6, nothing);
    const runs = [];
    timers.every(10, ({ due, missed }) => runs.push({ due, missed }));
    clock.advance(30);
    clock.jump(20.2);
    clock.advance(5);
    expect(runs.slice(3)).toEqual([{ due: 50, missed: 1 }]);
  });

  test("a task makes up for having been held, and not for a stall", () => {
    const duesOf = (neighbourMs, stallMs) => {
      const { clock, timers } = counted({ tolerance: 5 });
      const dues = [];
      for (const ms of [1, neighbourMs]) timers.after(ms, nothing);
      timers.task(({ due }) => (dues.push(due) < 6 ? 1 : undefined), { delay: 20 });
      clock.advance(19);
      clock.jump(stallMs);
      clock.advance(20);
      return dues;
    };
    expect(duesOf(24, 0)).toEqual([20, 21, 22, 23, 24, 25]);
    expect(duesOf(100, 5)).toEqual([20, 24, 25, 26, 27, 28]);
  });

  test("a one-shot that is made to repeat is held no longer than a series", () => {
    const { clock, timers } = counted({ tolerance: 50 });
    const dues = [];
    timers.after(4, ({ due }) => dues.push(due)).setCount(3);
    clock.advance(100);
    expect(dues).toEqual([4, 8, 12]);
  });

  test("any mix is never early, keeps its order, does not drift and misses no period", slow, () => {
    const ms = fc.integer({ min: 20, max: 3000 }).map((n) => n / 100);
    const timer = fc.record({ kind: fc.constantFrom("after", "every", "task"), waits: many(ms, 4, 1) });
    const runsOf = (specs, tolerance) => {
      const { clock, timers } = counted({ tolerance });
      const runs = [];
      for (const [id, { kind, waits }] of specs.entries()) {
        const waitBefore = (run) => waits[kind === "task" ? run % waits.length : 0];
        const note = ({ due, missed, runs: count }) => {
          runs.push({ id, due, missed, late: clock.now() - due, wait: waitBefore(count - 1) });
          return waitBefore(count);
        };
        if (kind === "task") timers.task(note, { delay: waits[0] });
        else timers[kind](waits[0], note);
      }
      clock.advance(150);
      return runs.filter(({ due }) => due <= 100);
    };
    const served = (runs) => runs.map(({ id, due, missed }) => `${id} ${due} ${missed}`).sort();
    const holds = (specs, tolerance) => {
      const runs = runsOf(specs, tolerance);
      expect(served(runs)).toEqual(served(runsOf(specs, 0)));
      expect(runs.filter(({ late }) => late < 0 || late > (tolerance ?? 1) + 1e-9)).toEqual([]);
      // A task that was held learns of its next deadline late, by when others may have run.
      if (specs.some(({ kind }) => kind === "task")) return;
      expect(runs.filter(({ due }, index) => due < runs[index - 1]?.due)).toEqual([]);
      if (tolerance === undefined)
        expect(runs.filter(({ late, wait }) => late > wait / 20 + 1e-9)).toEqual([]);
    };
    check(fc.property(many(timer, 40, 1), fc.constantFrom(undefined, 0.3, 5, 40), holds), 100);
  });
});

test("tick tells a loop to sleep until the last deadline that can share a wake", () => {
  const timers = new Scheduler({ micros: () => 0 }, { tolerance: 5 });
  for (const ms of [10, 13, 20]) timers.after(ms, nothing);
  expect(timers.tick()).toBe(13);
});

test.for([
  [-1, RangeError],
  [Number.NaN, RangeError],
  [Infinity, RangeError],
  ["5", TypeError],
])("a tolerance of %o is refused", ([tolerance, Kind]) => {
  const make = () => new Scheduler(new VirtualClock(), { tolerance });
  expect(make).toThrow(Kind);
  expect(make).toThrow("tolerance");
});
