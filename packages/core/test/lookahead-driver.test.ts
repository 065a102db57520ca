import { expect, test } from "vitest";
import { withLookahead } from "../src/host";
import { Scheduler, ticks, VirtualClock, withTimeout } from "../src/index";

const LOOKAHEAD = 100;

/** `clock.jump` is a stall. `wakeOnce` is one turn of a host's event loop. */
function setUp() {
  const clock = new VirtualClock();
  const world = { clock };
  const base = {
    name: "model",
    micros: () => clock.micros(),
    createAlarm: (wake) => {
      world.wakeOnce = wake;
      const alarm = clock.createAlarm(wake);
      // With `raise`, it counts as a host's alarm, after whose wake microtasks run.
      return {
        set: (at) => alarm.set(at),
        clear: () => alarm.clear(),
        raise: (error) => expect.unreachable(error),
      };
    },
  };
  world.ahead = new Scheduler(withLookahead(base, { lookahead: LOOKAHEAD }));
  return world;
}

const turn = () => new Promise(setImmediate);
const grid = (first, period, length) => Array.from({ length }, (_, n) => first + n * period);

test("a callback comes the look-ahead before its due, which is on the platform's scale", () => {
  const { clock, ahead } = setUp();
  const runs = [];
  ahead.every(30, ({ due }) => runs.push([clock.now(), due]), { count: 2 });
  ahead.at(500, ({ due }) => runs.push([clock.now(), due]));
  expect([ahead.now(), ahead.clock.name]).toEqual([LOOKAHEAD, "model"]);
  clock.advance(1000);
  expect(runs).toEqual([
    [30, 130],
    [60, 160],
    [400, 500],
  ]);
});

const SERIES = {
  every: (ahead, run) => ahead.every(10, run),
  "every, missed: delay": (ahead, run) => ahead.every(10, run, { missed: "delay" }),
  task: (ahead, run) => ahead.task((timer) => run(timer) && 10, { delay: 10 }),
  "an async task": (ahead, run) => ahead.task(async (timer) => run(timer) && 10, { delay: 10 }),
  "an async callback": (ahead, run) => ahead.every(10, async (timer) => run(timer)),
  async ticks(ahead, run) {
    for await (const tick of ticks(ahead, 10)) run(tick);
  },
};

// An async task's wait ends outside the scheduler, where the clock cannot go back from a reading.
const cases = Object.keys(SERIES).flatMap((name) =>
  (name === "an async task" ? [false] : [false, true]).map((reads) => [name, reads]),
);

test.for(cases)("%s loses no run to a shorter stall, with a reading after it: %s", async ([name, reads]) => {
  const { clock, ahead } = setUp();
  const dues = [];
  SERIES[name](ahead, ({ due }) => dues.push(due));
  await clock.advanceAsync(15);
  clock.jump(95);
  if (reads) ahead.now();
  await clock.advanceAsync(10);
  expect(dues).toEqual(grid(110, 10, 12));
});

test("a stall in a callback loses no run either", () => {
  const { clock, ahead } = setUp();
  const dues = [];
  ahead.every(10, ({ due }) => dues.push(due) === 2 && clock.jump(95));
  clock.advance(120);
  expect(dues).toEqual(grid(110, 10, 12));
});

test.for(Object.keys(SERIES))(
  "one wake serves every deadline of %s that a stall covered, in order",
  async (name) => {
    const world = setUp();
    const dues = [];
    world.ahead.every(7, ({ due }) => dues.push(due));
    SERIES[name](world.ahead, ({ due }) => dues.push(due));
    await turn();
    world.clock.jump(69);
    world.wakeOnce();
    await turn();
    expect(dues).toEqual([...grid(107, 7, 9), ...grid(110, 10, 6)].sort());
  },
);

test("a chain of zero delays does not stop the clock for a series", async () => {
  const world = setUp();
  const dues = [];
  world.ahead.task(() => 0);
  world.ahead.every(10, ({ due }) => dues.push(due));
  for (let step = 0; step < 600; step++) {
    world.clock.jump(0.5);
    world.wakeOnce();
    await turn();
  }
  expect(dues).toEqual(grid(110, 10, 30));
});

test("time limits that a stall covered end in order, and cost a series no run", async () => {
  const { clock, ahead } = setUp();
  const [dues, ended] = [[], []];
  ahead.every(10, ({ due }) => dues.push(due));
  for (const [index, ms] of [4, 7, 10, 10, 30].entries())
    withTimeout(ahead, ms, new Promise(() => {})).catch(() => ended.push(index));
  clock.jump(95);
  await clock.advanceAsync(5);
  expect([dues, ended]).toEqual([grid(110, 10, 10), [0, 1, 2, 3, 4]]);
});

test("a longer stall counts every deadline once, and keeps the phase", () => {
  const { clock, ahead } = setUp();
  const runs = [];
  ahead.every(10, ({ due, missed }) => runs.push([due, missed]));
  clock.jump(255);
  clock.advance(5);
  expect(runs).toEqual([
    [350, 24],
    [360, 0],
  ]);
});

test("the clock that the program reads never goes back", () => {
  const { clock, ahead } = setUp();
  const readings = [];
  ahead.every(10, () => readings.push(ahead.now()));
  clock.jump(35);
  readings.push(ahead.now());
  clock.advance(5);
  expect(readings).toEqual([135, 135, 135, 135, 140]);
});

test("none gives the driver itself, and a bad one is named", () => {
  const base = new VirtualClock();
  expect(withLookahead(base, { countSuspend: true })).toBe(base);
  expect(withLookahead(base, { lookahead: 0 })).toBe(base);
  for (const lookahead of [-1, Infinity, Number.NaN, "100", null])
    expect(() => withLookahead(base, { lookahead })).toThrow(/^lookahead must be/);
  expect(() => withLookahead(base, { lookahead: 1, countSuspend: true })).toThrow(
    new RangeError("countSuspend must be off when lookahead is given, got true"),
  );
});
