import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { createPreciseDriver, createTimeoutDriver } from "../src/host";
import { Scheduler } from "../src/index";
import { check, many, micros, slow } from "./support/property";
import { nothing, throwing } from "./support/virtual";

/** A model of a host with whole-millisecond timeouts, which refuses what the driver promises never to do. */
function modelHost(maxDelay = 100, more = {}) {
  const host = { now: 0, starts: [], pending: new Map() };
  host.driver = createTimeoutDriver({
    name: "model",
    resolution: 0.001,
    maxDelay,
    micros: () => host.now,
    start(wake, ms) {
      expect([this, ms >= 0 && ms <= maxDelay]).toEqual([undefined, true]);
      // The first handle is 0, which is falsy.
      const handle = host.starts.push(ms) - 1;
      host.pending.set(handle, { wake, at: host.now + Math.max(1, Math.floor(ms)) * 1000 });
      return handle;
    },
    stop: (handle) => expect(host.pending.delete(handle), "a stale handle was stopped").toBe(true),
    keepAlive(handle, keep) {
      host.pending.get(handle).keep = keep;
    },
    ...more,
  });
  host.fire = () => {
    expect(host.pending.size).toBe(1);
    const [[handle, { wake, at }]] = host.pending;
    host.pending.delete(handle);
    host.now = Math.max(host.now, at);
    wake();
  };
  return host;
}

test("says what it is, and starts nothing until there is a timer", () => {
  const { driver, starts } = modelHost();
  expect(new Scheduler(driver).clock).toMatchObject({ name: "model", resolution: 0.001 });
  expect(starts).toEqual([]);
});

test("splits a delay past the host's limit", () => {
  const host = modelHost();
  const timer = new Scheduler(host.driver).after(250, nothing);
  while (host.pending.size) host.fire();
  expect([host.starts, host.now, timer.runs]).toEqual([[100, 100, 50], 250_000, 1]);
});

test("an endless timer holds the process with the longest timeout", () => {
  const host = modelHost();
  new Scheduler(host.driver).after(Infinity, nothing);
  host.fire();
  expect([host.starts, host.pending.get(1).keep]).toEqual([[100, 100], true]);
});

test("unref changes the timeout that is pending, and starts no other", () => {
  const host = modelHost();
  new Scheduler(host.driver).after(10, nothing).unref();
  expect([host.starts, host.pending.get(0).keep]).toEqual([[10], false]);
});

test("a callback's error reaches the host with the next timeout already set", () => {
  const host = modelHost();
  new Scheduler(host.driver).every(10, throwing(new Error("boom")));
  expect(host.fire).toThrow("boom");
  expect(host.pending.size).toBe(1);
});

test("passes on the host's raise and run, and needs no keepAlive", () => {
  const more = { raise: vi.fn(), run: vi.fn((callback, timer) => callback(timer)), keepAlive: undefined };
  const host = modelHost(100, more);
  new Scheduler(host.driver).after(1, throwing("a"));
  host.fire();
  expect([more.raise.mock.calls, more.run.mock.calls.length]).toEqual([[["a"]], 1]);
});

test(
  "holds one timeout while there are timers and none otherwise, and each runs within a tick of its time",
  slow,
  () => {
    const step = fc.record({
      delay: micros(6),
      call: fc.constantFrom("cancel", "restart", "unref", "pause", "resume"),
      target: fc.nat(99),
      fires: fc.nat(2),
    });
    const holdsOne = (steps) => {
      const host = modelHost();
      const timers = new Scheduler(host.driver);
      const made = [];
      const run = ({ due }) => {
        expect(timers.now()).toBeGreaterThanOrEqual(due);
        expect(timers.now()).toBeLessThanOrEqual(due + 2);
      };
      for (const { delay, call, target, fires } of steps) {
        made.push(timers.after(delay / 1000, run));
        made[target % made.length][call]();
        for (let fire = 0; fire < fires && timers.size; fire++) host.fire();
        expect(host.pending.size).toBe(timers.size ? 1 : 0);
      }
      while (timers.size) host.fire();
      expect(host.pending.size).toBe(0);
    };
    check(fc.property(many(step, 20), holdsOne));
  },
);

test("the host's context reaches the scheduler, in precise mode too, where no wake is shared", () => {
  const context = {
    capture: () => "origin",
    listen: () => () => {},
    raise: () => {},
    run: (_callback, _timer, origin) => origin,
  };
  const base = createTimeoutDriver({ ...context, sharesWakes: true, micros: () => 0 });
  const precise = createPreciseDriver(base, { shortWaits: 50, longWaits: 400 });
  expect([base.sharesWakes, precise.sharesWakes]).toEqual([true, undefined]);
  for (const driver of [base, precise]) {
    const alarm = driver.createAlarm(() => {});
    expect(alarm).toMatchObject({ capture: context.capture, listen: context.listen, raise: context.raise });
    expect(alarm.run(() => {}, {}, "origin")).toBe("origin");
  }
});
