import { Scheduler } from "@tickwork/core";
import { expect, test } from "vitest";
import { NativeDriver } from "../src/native-driver";

/** A driver on a model of the addon's timer. `ring()` is one wake, and `log` gets "jobs" where promise jobs run. */
function model(longestMicros = Infinity, destroysIdleTimer = false) {
  const host = { now: 1e6, armedAt: undefined, arms: 0, log: [] };
  let isAgain = false;
  const createTimer = (onWake) => {
    host.ring = () => {
      host.now = Math.max(host.now, host.armedAt + 20);
      do {
        isAgain = false;
        onWake();
        host.log.push("jobs");
      } while (isAgain);
    };
    return {
      arm: (at) => void Object.assign(host, { armedAt: at, arms: host.arms + 1 }),
      again: () => (isAgain = true),
      hold() {},
      letGo() {},
      release() {},
      destroy: () => host.log.push("destroy"),
    };
  };
  const fallback = { micros: () => host.now, createAlarm: () => ({}) };
  const parts = { name: "model", createTimer, destroysIdleTimer, longestMicros, fallback, context: {} };
  host.driver = new NativeDriver(parts);
  host.alarm = (name, at, onWake = (alarm) => alarm.clear()) => {
    const alarm = host.driver.createAlarm(() => {
      host.log.push(name);
      onWake(alarm);
    });
    alarm.set(host.now + at, true);
    return alarm;
  };
  return host;
}

test("one wake serves all that are due, in order, and arms the timer once", () => {
  const host = model();
  for (const [name, at] of Object.entries({ c: 300, a: 100, b1: 200, b2: 200, later: 9000 }))
    host.alarm(name, at);
  host.now += 1000;
  host.arms = 0;
  host.ring();
  expect([host.log.join(" "), host.arms]).toEqual(["a jobs b1 jobs b2 jobs c jobs", 1]);
});

test("alarms that are overdue when set, or that are set again for the same time, keep their order", () => {
  const host = model();
  host.alarm("earlier round", 10);
  host.ring();
  const first = host.alarm("b1", -200);
  for (const [name, at] of Object.entries({ c: -100, b2: -200, a: -300 })) host.alarm(name, at);
  first.set(host.now - 200, false);
  host.ring();
  expect(host.log.filter((entry) => entry !== "jobs")).toEqual(["earlier round", "a", "b1", "b2", "c"]);
});

test("an alarm that is always overdue starves neither the host nor another alarm", () => {
  const host = model();
  host.alarm("greedy", 100, (alarm) => alarm.set(0, true));
  host.alarm("other", 200);
  host.now += 1000;
  host.ring();
  expect(host.log.join(" ")).toBe("greedy jobs other jobs");
  host.ring();
  expect(host.log.slice(4)).toEqual(["greedy", "jobs"]);
});

test("one wake can clear or put off another that was due", () => {
  const host = model();
  const [cleared, moved] = [host.alarm("cleared", 200), host.alarm("moved", 300)];
  host.alarm("first", 100, (alarm) => {
    for (const each of [alarm, cleared]) each.clear();
    moved.set(host.now + 5000, true);
  });
  host.now += 1000;
  host.ring();
  expect(host.log).toEqual(["first", "jobs"]);
});

test("a timer that misses a suspend never sleeps long, so an overdue run is prompt", () => {
  const host = model(1e6);
  const timer = new Scheduler(host.driver).after(4000, () => {});
  expect(host.armedAt - host.now).toBeLessThanOrEqual(1e6);
  host.ring();
  expect([timer.runs, host.armedAt - host.now <= 1e6]).toEqual([0, true]);
  host.now += 3600e6;
  host.ring();
  expect(timer.runs).toBe(1);
});

test("an idle timer is destroyed only after the last alarm, and the next alarm has a new one", () => {
  const host = model(Infinity, true);
  host.alarm("a", 100);
  host.alarm("cleared", 200).clear();
  host.ring();
  host.alarm("cleared", 100).clear();
  host.alarm("b", 5000);
  host.ring();
  expect(host.log.join(" ")).toBe("a destroy jobs destroy b destroy jobs");
});
