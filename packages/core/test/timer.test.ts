import { expect, test } from "vitest";
import { Scheduler, Timer } from "../src/index";
import { manualDriver } from "./support/manual-driver";
import { nothing, virtual } from "./support/virtual";

test("is a Timer, which Symbol.dispose cancels", () => {
  const timer = virtual().timers.every(1, nothing);
  timer[Symbol.dispose]();
  expect(timer).toBeInstanceOf(Timer);
  expect(timer.state).toBe("cancelled");
});

test("a callback gets the timer and nothing else, not even a `this`", () => {
  const { clock, timers } = virtual();
  const calls = [];
  const timer = timers.after(0, function (...args) {
    calls.push([this, ...args]);
  });
  clock.advance(0);
  expect(calls).toEqual([[undefined, timer]]);
});

test("a watchdog's kicks do not reach the host", () => {
  let now = 0;
  const driver = manualDriver(() => now);
  const watchdog = new Scheduler(driver).after(5000, nothing);
  for (; now < 1_000_000; now += 1000) watchdog.restart();
  expect(driver.sets).toBe(1);
});

test("setPeriod moves a one-shot, counting from its start", () => {
  const { clock, timers } = virtual();
  const moved = [10, Infinity].map((ms) => timers.after(ms, nothing));
  clock.advance(4);
  expect(moved.map((timer) => timer.setPeriod(20).due)).toEqual([20, 20]);
  clock.advance(100);
  expect(moved.map((timer) => timer.runs)).toEqual([1, 1]);
});

test("setCount makes a one-shot repeat, and limits a task", () => {
  const { clock, timers } = virtual();
  const log = [];
  timers.after(10, () => log.push(`once@${clock.now()}`)).setCount(2);
  timers.task(() => log.push(`task@${clock.now()}`) && 7).setCount(3);
  clock.advance(100);
  expect(log.join(" ")).toBe("task@0 task@7 once@10 task@14 once@20");
});

test("on a clock finer than a microsecond, nothing runs before its time", () => {
  let now = 0.4;
  const timers = new Scheduler({ micros: () => now, resolution: 1e-6 });
  const made = [timers.at(1.0004, nothing), timers.after(1, nothing), timers.every(1, nothing)];
  const runsAt = (micros) => {
    now = micros;
    timers.tick();
    return made.map((timer) => timer.runs);
  };
  expect([runsAt(1000.3), runsAt(1001)]).toEqual([
    [0, 0, 0],
    [1, 1, 1],
  ]);
});

test("a callback may advance its own virtual clock, which is a stall", () => {
  const { clock, timers } = virtual();
  const log = [];
  timers.after(1, () => clock.advance(10));
  timers.after(5, ({ due }) => log.push([due, clock.now()]));
  clock.advance(20);
  expect(log).toEqual([[5, 11]]);
});

test("tick tells the next deadline of a series whose promise is pending", () => {
  const timers = new Scheduler({ micros: () => 0 });
  timers.every(10, async () => {}, { immediate: true });
  // Infinity would put a loop that sleeps that long to sleep for ever.
  expect(timers.tick()).toBe(10);
});

test("once cancelled, a series whose promise never settles gives tick no deadline", () => {
  let now = 0;
  const timers = new Scheduler({ micros: () => now });
  const timer = timers.every(10, () => new Promise(nothing), { immediate: true });
  timers.tick();
  now = 20_000;
  expect(timers.tick()).toBe(1);
  timer.cancel();
  expect(timers.tick()).toBe(Infinity);
});

test("a signal in place of the options is refused, since it would never abort anything", () => {
  const timers = new Scheduler({ micros: () => 0 });
  const { signal } = new AbortController();
  expect(() => timers.sleep(10, signal)).toThrow(/options must be { signal }/);
  expect(() => timers.every(10, () => {}, signal)).toThrow(TypeError);
  expect(timers.size).toBe(0);
});

test.for([undefined, { signal: new AbortController().signal }])(
  "a new period for an `at` that has passed counts from that time, with options %o",
  (options) => {
    const { clock, timers } = virtual();
    clock.advance(25);
    expect(timers.at(20, nothing, options).setPeriod(10).due).toBe(30);
  },
);
