import { inspect } from "node:util";
import { expect, test, vi } from "vitest";
import { withBoundMethods } from "../src/host";
import { debounce, Scheduler, throttle, ticks, VirtualClock, withTimeout } from "../src/index";
import { manualDriver } from "./support/manual-driver";
import { slow } from "./support/property";
import { nothing, throwing, thrownBy, virtual } from "./support/virtual";

const calls = Object.entries({
  after: (timers, options) => timers.after(5, nothing, options),
  at: (timers, options) => timers.at(5, nothing, options),
  every: (timers, options) => timers.every(5, nothing, options),
  task: (timers, options) => timers.task(nothing, options),
  sleep: (timers, options) => timers.sleep(5, options),
  ticks: (timers, options) => ticks(timers, 5, options),
  withTimeout: (timers, options) => withTimeout(timers, 5, new Promise(nothing), options),
  debounce: (timers, options) => debounce(timers, 5, nothing, { ...options, maxWait: 9 })(),
  throttle: (timers, options) => throttle(timers, 5, nothing, { ...options, leading: false })(),
});

test.for(calls)("%s holds the process unless ref is false", ([, call]) => {
  const holds = [undefined, true, false].map((ref) => {
    const driver = manualDriver(() => 0);
    call(new Scheduler(driver), { ref });
    return [driver.at !== undefined, driver.keepAlive].join();
  });
  expect(holds).toEqual(["true,true", "true,true", "true,false"]);
});

test.for(calls)("%s refuses a ref that is not true or false", ([, call]) => {
  const { timers } = virtual();
  expect(() => call(timers, { ref: "no" })).toThrow('ref must be true or false, got "no"');
  expect(timers.size).toBe(0);
});

test("hasRef follows ref and unref, in any state", () => {
  const timer = virtual().timers.after(1, nothing, { ref: false });
  const before = timer.hasRef();
  timer.cancel();
  expect([before, timer.restart().hasRef(), timer.ref().hasRef()]).toEqual([false, false, true]);
});

test("a series counts from its delay, and a restart waits a period", () => {
  const { clock, timers } = virtual();
  const times = [];
  const timer = timers.every(10, () => times.push(clock.now()), { delay: 3 });
  clock.advance(25);
  timer.restart();
  clock.advance(10);
  expect(times).toEqual([3, 13, 23, 35]);
});

test("a delay with immediate, and an unknown from, are refused", () => {
  const { timers } = virtual();
  expect(() => timers.every(10, nothing, { delay: 0, immediate: true })).toThrow(RangeError);
  expect(() => timers.task(nothing, { from: "end" })).toThrow('from must be deadline or finish, got "end"');
  expect(timers.size).toBe(0);
});

test('from "finish" gives a slow attempt its whole rest', async () => {
  const { clock, timers } = virtual();
  const times = [];
  timers.task(() => times.push(clock.now()) && timers.sleep(30).then(() => 10), { from: "finish" });
  await clock.advanceAsync(100);
  expect(times).toEqual([0, 40, 80]);
});

test.for([
  [1000 / 60, 3_600_000, 216_000],
  [1000 / 44_100, 1000, 44_100],
])("a task of %d ms does not drift by its rounding", slow, ([ms, span, runs]) => {
  const { clock, timers } = virtual();
  const task = timers.task(() => ms, { delay: ms });
  clock.advance(span - 0.001);
  expect(task.runs).toBe(runs - 1);
  clock.advance(0.001);
  expect(task.runs).toBe(runs);
});

test.for([
  ["returns nothing", nothing, [1, "done"]],
  ["throws", throwing("a"), [1, "done"]],
  ["returns a wait, which setPeriod overrides", () => 25, [6, "running"]],
])("a task that calls setPeriod and %s", ([, end, expected]) => {
  const { clock, timers } = virtual({ onError: nothing });
  const task = timers.task((timer) => timer.setPeriod(10) && end());
  clock.advance(50);
  expect([task.runs, task.state]).toEqual(expected);
});

test("fire throws its own error alone, and the other's still comes", async () => {
  const { clock, timers } = virtual();
  timers.after(1, () => Promise.reject("other"));
  clock.advance(1);
  await new Promise(setImmediate);
  const fired = [nothing, throwing("own")].map((fn) => thrownBy(() => timers.every(1000, fn).fire()));
  expect([...fired, thrownBy(() => clock.advance(0))]).toEqual([[], ["own"], ["other"]]);
});

test("a timer and a scheduler print their state and the time left", () => {
  const { clock, timers } = virtual();
  const timer = timers.every(10, nothing);
  clock.advance(14);
  expect(inspect(timer)).toBe("Timer { state: 'running', remaining: 6, runs: 1 }");
  expect(inspect(timers)).toBe("Scheduler { clock: 'virtual', state: 'open', size: 1, remaining: 6 }");
});

test("bound methods work on their own, and a spy on the prototype sees them", () => {
  const { after, now, tick, cancelAll } = withBoundMethods(new Scheduler(new VirtualClock(7)));
  const spy = vi.spyOn(Scheduler.prototype, "after");
  const timer = after(5, nothing);
  expect([now(), tick(), cancelAll(), timer.state, spy.mock.calls.length]).toEqual([
    7,
    5,
    undefined,
    "cancelled",
    1,
  ]);
  spy.mockRestore();
});

test("what the driver captures at the call comes back with the callback, its error and a debounced call", () => {
  const clock = new VirtualClock();
  const log = [];
  let origin = "none";
  let current = "none";
  const host = {
    capture: () => origin,
    run(callback, timer, captured) {
      current = captured;
      return callback(timer);
    },
    raise: (error, captured) => log.push(`${error} ${captured}`),
  };
  const createAlarm = (wake) => ({ ...clock.createAlarm(wake), ...host });
  const timers = new Scheduler({ micros: () => clock.micros(), createAlarm });
  const debounced = debounce(timers, 3, () => log.push(`debounced ${current}`));
  origin = "a";
  timers.every(1, () => log.push(`every ${current}`), { count: 1 });
  debounced();
  origin = "b";
  timers.after(2, throwing("error"));
  debounced();
  clock.advance(5);
  expect(log).toEqual(["every a", "error b", "debounced b"]);
});
