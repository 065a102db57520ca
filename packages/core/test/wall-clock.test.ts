import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { atDate, everyAligned, Scheduler } from "../src/index";
import { check, many, slow } from "./support/property";
import { nothing, virtual } from "./support/virtual";

const HOUR = 1_800_000_000_000;

/** A scheduler, and a wall clock that runs at `rate`, in ticks of `grain` ms if that is given. */
function world({ rate = 1, grain = 0, start = 0, onError } = {}) {
  const { clock, timers } = virtual({ onError });
  const wall = { origin: HOUR + start, looks: 0 };
  const read = () => {
    const time = wall.origin + clock.now() * rate;
    return grain ? Math.floor(time / grain) * grain : time;
  };
  const now = () => ++wall.looks && read();
  const runs = [];
  const note = (time) => void runs.push({ time: time - HOUR, late: read() - time, at: clock.now() });
  return { clock, timers, wall, read, now, runs, note, times: () => runs.map(({ time }) => time) };
}

afterEach(() => vi.useRealTimers());

test.for([0.1, 0.5, 0.9995, 1, 1.0005, 1.9].flatMap((rate) => [0, 1, 16].map((grain) => [rate, grain])))(
  "at %f times the speed, in ticks of %i ms, each second comes once, never early, for few looks",
  ([rate, grain]) => {
    const { clock, timers, wall, now, runs, note, times } = world({ rate, grain, start: 337 });
    everyAligned(timers, 1000, note, { now });
    while (runs.length < 60) clock.advance(100);
    expect(times()).toEqual(Array.from({ length: 60 }, (_, index) => (index + 1) * 1000));
    for (const { late } of runs) {
      expect(late).toBeGreaterThanOrEqual(0);
      expect(late).toBeLessThan(Math.max(0, rate - 1) * 1000 + 2 * grain + 1);
    }
    expect(wall.looks).toBeLessThan(60 * (Math.abs(rate - 1) < 0.01 && grain < 16 ? 4 : 20 / rate));
  },
);

test(
  "through any steps, suspends and stalls: never early, no repeat without a step back, no flood",
  slow,
  () => {
    const size = fc.oneof(fc.integer({ min: 1, max: 3000 }), fc.integer({ min: 1, max: 1e8 }));
    const event = fc.tuple(fc.constantFrom("forward", "back", "stall", "none"), size, fc.nat(3000));
    const period = fc.constantFrom(1000 / 7, 1000, 2500, 60_000);
    const holds = (ms, offset, rate, events) => {
      const { clock, timers, read, wall, now, runs, note } = world({ rate, grain: 1 });
      everyAligned(timers, ms, note, { now, offset });
      let latest = -Infinity;
      let last = Number.NaN;
      for (const [kind, amount, wait] of events) {
        if (kind === "forward") wall.origin += amount;
        if (kind === "back") wall.origin -= amount;
        if (kind === "back") latest = -Infinity;
        if (kind === "stall") clock.jump(amount);
        // It has a second to notice.
        clock.advance(1000);
        const noticedAt = read();
        clock.advance(wait);
        expect(runs.length).toBeLessThanOrEqual(2 + ((1000 + wait) * rate) / ms);
        for (const { time, late } of runs.splice(0)) {
          expect(late).toBeGreaterThanOrEqual(0);
          expect(late).toBeLessThan(ms + 0.001);
          expect(time).toBeGreaterThan(latest);
          expect(time).not.toBe(last);
          latest = last = time;
        }
        // Whatever the wall clock reached since then has had its run, but for the last moments of a fast one.
        const reached = Math.floor((read() - 150 - offset) / ms) * ms + offset;
        if (reached > noticedAt && reached - HOUR !== last)
          expect(latest).toBeGreaterThanOrEqual(reached - HOUR);
      }
    };
    const offset = fc.integer({ min: -5000, max: 5000 });
    check(fc.property(period, offset, fc.constantFrom(0.9, 1, 1.1), many(event, 20), holds));
  },
);

test("after a step back by whole periods, it does not miss the multiple that it lands on", () => {
  const { clock, timers, wall, now, note, times } = world();
  everyAligned(timers, 1000, note, { now });
  clock.advance(1500);
  wall.origin -= 10_000;
  clock.advance(1500);
  expect(times()).toEqual([1000, -8000, -7000]);
});

test.for([
  ["just short of it", [-1200]],
  ["by over a period, and then forward to it again", [-15_000, 14_000]],
])("after a step back %s, the instant of the last run has no second", ([, steps]) => {
  const { clock, timers, wall, now, note, times } = world();
  everyAligned(timers, 10_000, note, { now });
  clock.advance(10_100);
  for (const step of steps) {
    wall.origin += step;
    clock.advance(1000);
  }
  clock.advance(12_000);
  expect(times()).toEqual([10_000, 20_000]);
});

describe("timers that share a wall clock", () => {
  test("run by date, and then by creation, whenever they were set", () => {
    const { clock, timers, now } = world({ grain: 1 });
    const order = [];
    for (const ago of [10, 30, 20]) atDate(timers, HOUR - ago, () => order.push(ago), { now });
    for (const name of "abc") {
      clock.advance(700.7);
      atDate(timers, HOUR + 10_000, () => order.push(name), { now });
    }
    clock.advance(10_000);
    expect(order).toEqual([30, 20, 10, "a", "b", "c"]);
  });

  test("keep their places among other timers after a stall, and count in size", () => {
    const { clock, timers, now } = world();
    const order = [];
    for (const ms of [30, 10]) atDate(timers, HOUR + ms, () => order.push(ms), { now });
    timers.after(20, () => order.push(20));
    const { size } = timers;
    clock.jump(50);
    timers.tick();
    expect([size, order]).toEqual([3, [10, 20, 30]]);
  });

  test("look once a second for all, and after a step all run in that one pass, in order", () => {
    const { clock, timers, wall, now, note, times } = world();
    const dates = Array.from({ length: 200 }, (_, index) => 60_000 + ((index * 37) % 200));
    for (const date of dates) atDate(timers, HOUR + date, note, { now });
    wall.looks = 0;
    clock.advance(10_000);
    expect(wall.looks).toBe(10);
    wall.origin += 3_600_000;
    clock.jump(1000);
    timers.tick();
    expect(times()).toEqual(dates.toSorted());
  });

  test.for(["is cancelled", "is aborted", "waits for its promise"])(
    "notice a step when the first %s",
    (how) => {
      const { clock, timers, wall, now, note, runs } = world();
      const stop = new AbortController();
      const first = everyAligned(timers, 300, () => new Promise(nothing), { now, signal: stop.signal });
      for (const ms of [30_000, 40_000]) atDate(timers, HOUR + ms, nothing, { now, signal: stop.signal });
      atDate(timers, HOUR + 60_000, note, { now });
      clock.advance(how === "waits for its promise" ? 400 : 200);
      if (how === "is cancelled") first.cancel();
      if (how === "is aborted") stop.abort();
      wall.origin += 60_000;
      clock.advance(1000);
      expect(runs).toHaveLength(1);
    },
  );

  test("look as often as the one that asks for most, for as long as it lasts", () => {
    const { clock, timers, wall, now } = world();
    atDate(timers, HOUR + 1e6, nothing, { now, checkEvery: 10_000 });
    const eager = atDate(timers, HOUR + 2e6, nothing, { now, checkEvery: 100 });
    const looksIn = (ms) => {
      wall.looks = 0;
      clock.advance(ms);
      return wall.looks;
    };
    expect(looksIn(1000)).toBe(10);
    eager.cancel();
    expect(looksIn(20_100)).toBe(3);
  });

  test("one that follows a slow one serves the latest multiple", () => {
    const { clock, timers, now, note, times } = world();
    everyAligned(timers, 10, (time) => time === HOUR + 20 && clock.jump(25), { now });
    everyAligned(timers, 20, note, { now });
    clock.advance(50);
    expect(times()).toEqual([40]);
  });

  test("a chain of dates that have passed does not keep a pass going", () => {
    const { timers, now } = world();
    let links = 0;
    const link = () => ++links < 100 && atDate(timers, HOUR - 10, link, { now });
    atDate(timers, HOUR - 1, nothing, { now });
    link();
    timers.tick();
    expect(links).toBe(2);
  });
});

test("due is the time of the next run, in the callback too, and undefined when there is none", () => {
  const { clock, timers, now } = world();
  const stop = new AbortController();
  const seen = [];
  const look = () => seen.push([date, aligned, aborted].map(({ due }) => due && due - HOUR));
  const date = atDate(timers, HOUR + 1500, look, { now });
  const aligned = everyAligned(timers, 1000, look, { now });
  const aborted = atDate(timers, HOUR + 9000, nothing, { now, signal: stop.signal });
  look();
  stop.abort();
  clock.advance(1500);
  timers.cancelAll();
  look();
  expect(seen).toEqual([
    [1500, 1000, 9000],
    [1500, 2000, undefined],
    [undefined, 2000, undefined],
    [undefined, undefined, undefined],
  ]);
});

test("a tolerance of several periods loses no run", () => {
  const { clock, timers } = virtual({ tolerance: 5000 });
  const seen = [];
  everyAligned(timers, 1000, (time) => seen.push(time / 1000), { now: () => clock.now() });
  timers.every(2700, nothing);
  clock.advance(10_900);
  expect(seen).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
});

test("a wall clock that has stopped just short is not polled hard, and is noticed when it goes on", () => {
  const { clock, timers, wall, now, note, times } = world({ rate: 0 });
  atDate(timers, HOUR + 1, note, { now });
  clock.advance(60_000);
  expect(wall.looks).toBeLessThan(90);
  wall.origin += 1;
  clock.advance(1000);
  expect(times()).toEqual([1]);
});

test.for([
  [undefined, 3601],
  [60_000, 61],
  [Infinity, 2],
])("with checkEvery %s, an hour's wait takes %i looks", ([checkEvery, looks]) => {
  const { clock, timers, wall, now, note, runs } = world();
  atDate(timers, HOUR + 3_600_000, note, { now, checkEvery });
  clock.advance(4_000_000);
  expect([wall.looks, runs]).toEqual([looks, [{ time: 3_600_000, late: 0, at: 3_600_000 }]]);
});

test("the default wall clock is Date.now, even one that is faked later", () => {
  const { clock, timers, note, times } = world();
  const date = new Date(Date.now() + 3_600_000);
  atDate(timers, date, note);
  clock.advance(5000);
  expect(times()).toEqual([]);
  vi.useFakeTimers({ now: date, toFake: ["Date"] });
  clock.advance(1000);
  expect(times()).toEqual([date - HOUR]);
});

test("an abort, cancelAll, and a cancel in the callback each end it", () => {
  const { clock, timers, now, note, times } = world();
  everyAligned(timers, 1000, note, { now });
  timers.cancelAll();
  const stop = new AbortController();
  everyAligned(timers, 1000, note, { now, signal: stop.signal });
  const once = everyAligned(timers, 1500, (time) => [note(time), once.cancel()], { now });
  clock.advance(2000);
  stop.abort();
  atDate(timers, 0, note, { now, signal: stop.signal });
  clock.advance(5000);
  expect([times(), timers.size]).toEqual([[1000, 1500, 2000], 0]);
});

test.for([true, false])("ref: %s holds through each look and each run", (ref) => {
  const { clock, now, note, times } = world();
  const holds = new Set();
  const createAlarm = (wake) => {
    const alarm = clock.createAlarm(wake);
    return { ...alarm, set: (at, keepAlive) => holds.add(keepAlive) && alarm.set(at) };
  };
  everyAligned(new Scheduler({ micros: () => clock.micros(), createAlarm }), 2000, note, { now, ref });
  clock.advance(4500);
  expect([times(), [...holds]]).toEqual([[2000, 4000], [ref]]);
});

test("it goes on after an error from the callback or from the wall clock", () => {
  const errors = [];
  const { clock, timers, now, note, times } = world({ onError: ({ message }) => errors.push(message) });
  const failing = (time) => {
    note(time);
    if (time === HOUR + 1000) throw new Error("from the callback");
  };
  everyAligned(timers, 1000, failing, { now: () => (clock.now() === 2000 ? Number.NaN : now()) });
  clock.advance(4000);
  expect(errors).toEqual(["from the callback", "now() must be a number, got NaN"]);
  expect(times()).toEqual([1000, 3000, 4000]);
});

test("runs of an async callback do not overlap, and a rejection reaches onError", async () => {
  const onError = vi.fn();
  const { clock, timers, now, note, times } = world({ onError });
  const work = async (time) => {
    note(time);
    await timers.sleep(2500);
    throw new Error("failed");
  };
  everyAligned(timers, 1000, work, { now });
  await clock.advanceAsync(4000);
  expect([times(), onError.mock.calls.length]).toEqual([[1000, 3000], 1]);
});

test.for([
  [(timers) => atDate(timers, new Date("soon"), nothing), RangeError, "date must be a number, got NaN"],
  [(timers) => atDate(timers, "2030-01-01", nothing), TypeError, "date must be a Date or a number"],
  [(timers) => atDate(timers, null, nothing), TypeError, "date must be a Date or a number"],
  [(timers) => atDate(timers, 0), TypeError, "callback (fn) must be a function"],
  [(timers) => atDate(timers, 0, nothing, { now: 5 }), TypeError, "now must be a function"],
  [(timers) => atDate(timers, 0, nothing, { now: () => new Date() }), TypeError, "now() must be a number"],
  [(timers) => atDate(timers, 0, nothing, { checkEvery: 0 }), RangeError, "checkEvery must be at least"],
  [(timers) => atDate(timers, 0, nothing, new AbortController().signal), TypeError, "{ signal }"],
  [() => everyAligned(1000, 1000, nothing), TypeError, "timers must be a Scheduler"],
  [(timers) => everyAligned(timers, 0, nothing), RangeError, "period (ms) must be at least"],
  [(timers) => everyAligned(timers, Infinity, nothing), RangeError, "period (ms) must be finite"],
  [(timers) => everyAligned(timers, 10, nothing, { offset: "1h" }), TypeError, "offset must be a number"],
  [(timers) => everyAligned(timers, 10, nothing, 5), TypeError, "options must be an object"],
])("bad argument %#, which throws at the call and sets nothing", ([call, Kind, message]) => {
  const { timers } = virtual();
  expect(() => call(timers)).toThrow(Kind);
  expect(() => call(timers)).toThrow(message);
  expect(timers.size).toBe(0);
});
