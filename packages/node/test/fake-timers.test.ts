import FakeTimers from "@sinonjs/fake-timers";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Countdown, clock, createScheduler, ScaledClock, Scheduler, withTimeout } from "../dist/index.js";
import { drivers, entry, printed, runNode, runProgram } from "./program";

const HOUR = 3_600_000;

afterEach(() => vi.useRealTimers());

describe.each([{}, { precise: true }, { native: false }, { countSuspend: true }])("with %o", (options) => {
  const timers = createScheduler(options);
  afterEach(() => timers.cancelAll());

  test.each([undefined, { toFake: ["setTimeout", "clearTimeout"] }])(
    "timers follow vi.useFakeTimers(%o)",
    (config) => {
      vi.useFakeTimers(config);
      const start = timers.now();
      const seen = [];
      const countdown = new Countdown(timers.clock, HOUR);
      timers.every(100, () => seen.push(timers.now() - start), { count: 3 });
      timers.after(HOUR, () => seen.push("hour"));
      vi.advanceTimersByTime(HOUR - 1);
      expect([seen, countdown.remaining()]).toEqual([[100, 200, 300], 1]);
      vi.advanceTimersByTime(1);
      expect([seen.at(-1), countdown.expired(), vi.getTimerCount()]).toEqual(["hour", true, 0]);
    },
  );

  test("timers follow sinon's fakes, past the longest timeout too", async () => {
    const fakes = FakeTimers.install({ toNotFake: ["nextTick", "queueMicrotask"] });
    const done = vi.fn();
    try {
      timers.sleep(2 ** 32).then(done);
      await fakes.tickAsync(2 ** 32 - 1);
      expect(done).not.toHaveBeenCalled();
      await fakes.tickAsync(1);
    } finally {
      fakes.uninstall();
    }
    expect(done).toHaveBeenCalledOnce();
  });

  test("real time returns, and the clock does not go back", async () => {
    vi.useFakeTimers();
    vi.advanceTimersByTime(HOUR);
    const faked = timers.now();
    timers.after(1, () => {});
    vi.useRealTimers();
    expect(timers.now()).toBeGreaterThanOrEqual(faked);
    const start = performance.now();
    await timers.sleep(20);
    expect(performance.now() - start).toBeGreaterThanOrEqual(20);
  });

  test("real time passing runs nothing under fakes", async () => {
    const realSetTimeout = setTimeout;
    const fn = vi.fn();
    timers.after(5, fn);
    vi.useFakeTimers();
    timers.after(1, fn);
    await new Promise((done) => realSetTimeout(done, 50));
    expect(fn).not.toHaveBeenCalled();
    vi.advanceTimersByTime(6);
    expect(fn).toHaveBeenCalledTimes(2);
  });

  test("a timer left pending under fakes runs in real time", async () => {
    vi.useFakeTimers();
    const sleep = timers.sleep(30);
    vi.useRealTimers();
    await expect(sleep).resolves.toBeUndefined();
  });

  test("setting the date moves nothing, and clearing the fakes loses no later timer", () => {
    vi.useFakeTimers();
    const fn = vi.fn();
    timers.after(10, () => {});
    vi.setSystemTime(0);
    vi.advanceTimersByTime(5);
    vi.clearAllTimers();
    timers.after(20, fn);
    vi.advanceTimersByTime(19);
    expect(fn).not.toHaveBeenCalled();
    vi.advanceTimersByTime(1);
    expect(fn).toHaveBeenCalledOnce();
  });

  test("an error reaches whoever advances the fakes", () => {
    vi.useFakeTimers();
    timers.after(1, () => {
      throw new Error("oops");
    });
    expect(() => vi.advanceTimersByTime(1)).toThrow("oops");
  });
});

test("on a ScaledClock, limits that are due together take no fake time, and an error reaches the caller", async () => {
  const timers = new Scheduler(new ScaledClock(clock, 2));
  vi.useFakeTimers();
  const outcomes = [];
  for (let index = 0; index < 50; index++)
    withTimeout(timers, 10, new Promise(() => {})).catch(({ name }) => outcomes.push(name));
  await vi.advanceTimersByTimeAsync(6);
  expect(outcomes).toEqual(Array(50).fill("TimeoutError"));
  timers.after(2, () => JSON.parse("{"));
  expect(() => vi.advanceTimersByTime(2)).toThrow(SyntaxError);
});

describe.each(drivers)("a process with %s", (driver) => {
  const install = `const fakes = (await import("@sinonjs/fake-timers")).default.install({ toNotFake: ["nextTick"] });`;

  test("ends although a faked timer is pending", () => {
    expect(runProgram(driver, `${install} timers.every(5, () => console.log("ran"))`)).toEqual(printed(""));
  });

  test("can import the package while fakes are installed", () => {
    const source = `${install}
      const timers = (await import("${entry}")).createScheduler(${driver});
      timers.after(${HOUR}, () => console.log("fake"));
      fakes.tick(${HOUR});
      fakes.uninstall();
      await timers.sleep(5);
      console.log("real");`;
    expect(runNode(["--input-type=module", "-e", source])).toEqual(printed("fake\nreal"));
  });
});
