import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { debounce, throttle } from "../src/index";
import { check, many, slow } from "./support/property";
import { throwing, virtual } from "./support/virtual";

const ms = fc.integer({ min: 1, max: 12 });
const gaps = many(fc.nat(15), 30, 1);

/** Calls the limited function after each gap. Gives the times of the calls, and those that came through. */
function drive(limit, gaps) {
  const { clock, timers } = virtual();
  const runs = [];
  const limited = limit(timers, (call) => runs.push({ call, time: clock.now() }));
  const calls = gaps.map((gap, call) => {
    clock.advance(gap);
    limited(call);
    return clock.now();
  });
  clock.advance(1000);
  expect(timers.size).toBe(0);
  return { calls, runs };
}

/** Every call, or a later one, comes through within `limit`, and none comes twice. */
function expectServed({ calls, runs }, limit) {
  for (const [call, time] of calls.entries())
    expect(runs.find((run) => run.call >= call).time).toBeLessThanOrEqual(time + limit);
  expect(runs.filter((run, index) => run.call <= runs[index - 1]?.call)).toEqual([]);
}

test("debounce makes exactly the calls that a quiet time follows", slow, () => {
  const follows = (ms, gaps) => {
    const { calls, runs } = drive((timers, fn) => debounce(timers, ms, fn), gaps);
    const due = calls.map((time, call) => ({ call, time: time + ms }));
    expect(runs).toEqual(due.filter(({ call, time }) => !(calls[call + 1] < time)));
  };
  check(fc.property(ms, gaps, follows));
});

test("debounce holds no call past maxWait", slow, () => {
  const isBounded = (ms, maxWait, leading, gaps) =>
    expectServed(
      drive((timers, fn) => debounce(timers, ms, fn, { maxWait, leading }), gaps),
      maxWait,
    );
  check(fc.property(ms, ms, fc.boolean(), gaps, isBounded));
});

test("throttle keeps its runs a period apart, and holds no call longer", slow, () => {
  const isSpaced = (ms, gaps) => {
    const { calls, runs } = drive((timers, fn) => throttle(timers, ms, fn), gaps);
    expectServed({ calls, runs }, ms);
    expect(runs.filter((run, index) => run.time < runs[index - 1]?.time + ms)).toEqual([]);
  };
  check(fc.property(ms, gaps, isSpaced));
});

const both = [
  ["debounce", debounce],
  ["throttle", throttle],
];

test.for(both)("%s passes on `this` and all arguments", ([, limit]) => {
  const { clock, timers } = virtual();
  const fn = vi.fn();
  const owner = { limited: limit(timers, 10, fn) };
  owner.limited(1, 2);
  clock.advance(10);
  expect([fn.mock.contexts, fn.mock.calls]).toEqual([[owner], [[1, 2]]]);
});

test.for(both)("%s may be called from its own function", ([, limit]) => {
  const { clock, timers } = virtual();
  const times = [];
  const limited = limit(timers, 10, () => times.push(clock.now()) < 3 && limited());
  limited();
  clock.advance(100);
  expect(times.map((time) => time - times[0])).toEqual([0, 10, 20]);
});

test.for(both)("%s works again after cancelAll, and the call that it stopped is gone", ([, limit]) => {
  const { clock, timers } = virtual();
  const fn = vi.fn();
  const limited = limit(timers, 10, fn);
  limited("first");
  limited("stopped");
  timers.cancelAll();
  clock.advance(100);
  expect(fn).not.toHaveBeenCalledWith("stopped");
  limited.flush();
  limited("new");
  clock.advance(100);
  expect(fn.mock.calls.flat().filter((call) => call !== "first")).toEqual(["new"]);
});

test("a throw or a rejection from a held call goes to onError, and harms no later call", async () => {
  const errors = [];
  const { clock, timers } = virtual({ onError: (error) => errors.push(error) });
  const limited = debounce(timers, 10, (fail) => fail());
  for (const fail of [throwing("a"), () => Promise.reject("b"), throwing("c")]) {
    limited(fail);
    await clock.advanceAsync(10);
  }
  expect(errors).toEqual(["a", "b", "c"]);
});
