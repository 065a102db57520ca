import { expect, test } from "vitest";
import { withLookahead } from "../src/host";
import { ScaledClock, Scheduler, ticks, VirtualClock, withTimeout } from "../src/index";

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
  "an async callback": (ahead, run) => ahead.every(10, async (timer) => run(timer)),
  async ticks(ahead, run) {
    for await (const tick of ticks(ahead, 10)) run(tick);
  },
};

const cases = Object.keys(SERIES).flatMap((name) => [false, true].map((reads) => [name, reads]));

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

test.for(Object.keys(SERIES))("%s loses no run to a stall in its own callback", async (name) => {
  const { clock, ahead } = setUp();
  const dues = [];
  SERIES[name](ahead, ({ due }) => (dues.push(due) === 2 && clock.jump(95)) || true);
  await clock.advanceAsync(120);
  expect(dues).toEqual(grid(110, 10, 12));
});

test("a series loses no run to its promise, while another series runs", async () => {
  const { clock, ahead } = setUp();
  const dues = [];
  ahead.every(7, () => {});
  ahead.every(10, async ({ due }) => dues.push(due) === 3 && ahead.sleep(55));
  await clock.advanceAsync(120);
  expect(dues).toEqual(grid(110, 10, 12));
});

test("an async task that takes longer than its wait keeps its whole look-ahead", async () => {
  const { clock, ahead } = setUp();
  const leads = [];
  ahead.task(async ({ due }) => {
    leads.push(due - clock.now());
    await ahead.sleep(30);
    return 20;
  });
  await clock.advanceAsync(599);
  expect(leads).toEqual(Array(20).fill(LOOKAHEAD));
});

test("an async task goes on from now after a shorter stall", async () => {
  const { clock, ahead } = setUp();
  const dues = [];
  ahead.task(async ({ due }) => dues.push(due) && 10, { delay: 10 });
  await clock.advanceAsync(15);
  clock.jump(50);
  await clock.advanceAsync(10);
  expect(dues).toEqual([110, 120, 165, 175]);
});

function chainOfAfter(ahead, run) {
  ahead.after(10, (timer) => run(timer) && chainOfAfter(ahead, run));
}

const IN_ORDER = { ...SERIES, "a chain of after": chainOfAfter };

test.for(Object.keys(IN_ORDER))("one wake serves all that a stall covered, in order: %s", async (name) => {
  const world = setUp();
  const dues = [];
  const run = ({ due }) => dues.push(due);
  world.ahead.every(7, run);
  IN_ORDER[name](world.ahead, run);
  await turn();
  world.clock.jump(69);
  world.wakeOnce();
  await turn();
  expect(dues).toEqual([...grid(107, 7, 9), ...grid(110, 10, 6)].sort());
});

test("a series and a task keep up with turns that are each most of the look-ahead", async () => {
  const world = setUp();
  const dues = [[], []];
  world.ahead.every(10, ({ due }) => dues[0].push(due));
  SERIES.task(world.ahead, ({ due }) => dues[1].push(due));
  for (let turns = 0; turns < 5; turns++) {
    world.clock.jump(90);
    world.wakeOnce();
    await turn();
  }
  expect(dues).toEqual([grid(110, 10, 45), grid(110, 10, 45)]);
});

test("a second scheduler on its clock costs it nothing once that is closed", async () => {
  const world = setUp();
  const { wakeOnce } = world;
  new Scheduler(world.ahead.clock).close();
  const series = world.ahead.every(10, () => {});
  world.clock.jump(60);
  wakeOnce();
  await turn();
  expect(series.runs).toBe(6);
});

test("callbacks that are slower than their period leave the host its turn", async () => {
  const world = setUp();
  const series = world.ahead.every(10, () => world.clock.jump(15));
  world.clock.jump(60);
  world.wakeOnce();
  await turn();
  expect(series.runs).toBe(1);
});

test("what ends a series in the middle of a stall does so in its place", async () => {
  const { clock, ahead } = setUp();
  const [chords, beats] = [[], []];
  const task = ahead.task(({ due, runs }) => chords.push(due) && (runs % 2 ? 0 : 20), { delay: 20 });
  const series = ahead.every(20, async ({ due }) => beats.push(due));
  ahead.at(170, () => task.cancel());
  ahead.sleep(50).then(() => series.cancel());
  clock.jump(95);
  await clock.advanceAsync(50);
  expect([chords, beats]).toEqual([
    [120, 120, 140, 140, 160, 160],
    [120, 140],
  ]);
});

test("a zero delay waits for a turn of the event loop", async () => {
  const world = setUp();
  const task = world.ahead.task(() => 0);
  world.clock.jump(50);
  world.wakeOnce();
  await turn();
  expect(task.runs).toBe(1);
});

test("a task's zero waits keep their due through slow turns", () => {
  const world = setUp();
  const dues = [];
  world.ahead.task(({ due, runs }) => dues.push(due) && (runs % 3 ? 0 : 50));
  for (let turns = 0; turns < 39; turns++) {
    world.clock.jump(3);
    world.wakeOnce();
  }
  expect(dues).toEqual([100, 100, 100, 150, 150, 150, 200, 200, 200]);
});

test("a task that waits from its finish is never early by the clock that it reads", () => {
  const { clock, ahead } = setUp();
  const times = [];
  ahead.task(() => times.push(ahead.now()) && 10, { from: "finish" });
  clock.jump(50);
  ahead.now();
  clock.advance(20);
  expect(times).toEqual([150, 160, 170]);
});

test("a burst makes up its runs that are too late one in each turn", async () => {
  const world = setUp();
  const series = world.ahead.every(10, () => {}, { missed: "burst" });
  world.clock.jump(60_000);
  world.wakeOnce();
  await turn();
  expect(series.runs).toBe(1);
});

test.for([
  [60, false],
  [60, true],
  [300, false],
])("a time limit waits for a turn after a stall of %i ms, with a reading: %s", async ([ms, reads]) => {
  const world = setUp();
  world.ahead.every(5, async () => {}, { count: 2 });
  const limited = withTimeout(
    world.ahead,
    40,
    turn().then(() => "done"),
  );
  world.clock.jump(ms);
  if (reads) world.ahead.now();
  world.wakeOnce();
  expect(await limited).toBe("done");
});

test("a scheduler on a ScaledClock of it loses no run to a shorter stall either", async () => {
  const { clock, ahead } = setUp();
  const scaled = new Scheduler(new ScaledClock(ahead.clock, 2));
  const dues = [];
  ahead.every(10, () => {}, { delay: 9 });
  scaled.every(20, ({ due }) => dues.push(due));
  clock.jump(75);
  await clock.advanceAsync(25);
  expect(dues).toEqual(grid(120, 20, 10));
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
