import { inspect } from "node:util";
import { expect, test } from "vitest";
import { Countdown, FixedStep, Interval, Stopwatch, VirtualClock } from "../src/index";

/** When the polls of the next `ms` were true, counted from now. */
function polls(clock, interval, ms) {
  const times = [];
  for (let time = 0; time <= ms; time++, clock.advance(1)) if (interval.poll()) times.push(time);
  return times;
}

test.for([
  [{}, [10, 20, 30]],
  [{ delay: 3 }, [3, 13, 23]],
  [{ delay: 25 }, [25]],
  [{ delay: -1, count: 2 }, [0, 10]],
  [{ delay: Infinity }, []],
  [{ delay: 3, immediate: false }, [3, 13, 23]],
  [{ immediate: true, count: 3 }, [0, 10, 20]],
])("an Interval with %o runs at %j from its start, a late resume or a reset", ([options, times]) => {
  const clock = new VirtualClock(77);
  expect(polls(clock, new Interval(clock, 10, options), 30)).toEqual(times);
  const interval = new Interval(clock, 10, { ...options, paused: true });
  for (let round = 0; round < 2; round++) {
    expect(polls(clock, interval, 44)).toEqual([]);
    interval.resume();
    expect([polls(clock, interval, 30), interval.runs]).toEqual([times, times.length]);
    interval.reset();
  }
});

test("a new period leaves an Interval's delay alone, and a restart waits a full period", () => {
  const clock = new VirtualClock();
  const interval = new Interval(clock, 10, { delay: 3 });
  interval.setPeriod(5);
  expect(polls(clock, interval, 10)).toEqual([3, 8]);
  interval.restart();
  expect(polls(clock, interval, 10)).toEqual([5, 10]);
});

test("a reset brings back a Countdown that was cancelled, at the length of its last restart", () => {
  const countdown = new Countdown(new VirtualClock(), 10);
  countdown.restart(20);
  countdown.cancel();
  countdown.reset();
  expect([countdown.paused, countdown.remaining()]).toEqual([true, 20]);
});

test.for([
  [(clock) => new Stopwatch(clock, { paused: "yes" }), 'paused must be true or false, got "yes"'],
  [(clock) => new Countdown(clock, 5, true), "options must be an object, got true"],
  [(clock) => new Interval(clock, 5, { delay: Number.NaN }), "delay (ms) must be a number, got NaN"],
  [(clock) => new Interval(clock, 5, { delay: 0, immediate: true }), "delay must be left out when immediate"],
])("bad option %#", ([make, message]) => {
  expect(() => make(new VirtualClock())).toThrow(message);
});

test("console.log shows the state and the time left", () => {
  const clock = new VirtualClock();
  const cancelled = new Countdown(clock, 10);
  cancelled.cancel();
  const polled = [
    new Countdown(clock, 10),
    new Countdown(clock, 10, { paused: true }),
    new Countdown(clock, 3),
    cancelled,
    new Interval(clock, 10),
    new Interval(clock, 10, { count: 0 }),
    new Stopwatch(clock),
    new FixedStep(clock, 10),
  ];
  clock.advance(4);
  expect(polled.map((timer) => inspect(timer))).toEqual([
    "Countdown { state: 'running', remaining: 6 }",
    "Countdown { state: 'paused', remaining: 10 }",
    "Countdown { state: 'expired', remaining: 0 }",
    "Countdown { state: 'cancelled', remaining: Infinity }",
    "Interval { state: 'running', remaining: 6, period: 10, runs: 0 }",
    "Interval { state: 'done', remaining: Infinity, period: 10, runs: 0 }",
    "Stopwatch { state: 'running', elapsed: 4 }",
    "FixedStep { step: 10, remaining: 6, steps: 0, dropped: 0 }",
  ]);
  expect(() => inspect(Countdown.prototype)).not.toThrow();
});
