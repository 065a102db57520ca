import { expect, test } from "vitest";
import { createPreciseDriver } from "../src/host";
import { Scheduler } from "../src/index";
import { manualDriver } from "./support/manual-driver";
import { slow } from "./support/property";
import { nothing } from "./support/virtual";

const LIMITS = { shortWaits: 200, longWaits: 2000 };

/** A model of a host on which reading the clock takes a microsecond, and a wake at least ten. */
function modelHost() {
  let now = 0;
  const base = manualDriver(() => now++);
  const timers = new Scheduler(createPreciseDriver(base, LIMITS));

  /** One wait, on a host that wakes `lateness` late. All results are in microseconds. */
  function wait(ms, lateness) {
    const result = { error: NaN, held: 0 };
    const timer = timers.after(ms, ({ due }) => {
      result.error = now - due * 1000;
    });
    const lead = timer.due * 1000 - base.at;
    while (timer.state === "running") {
      now = Math.max(now + 10, Math.ceil(base.at + lateness));
      const woken = now;
      base.wake();
      result.held = Math.max(result.held, now - woken);
    }
    return { ...result, lead };
  }
  const waits = (count, ms, lateness) => Array.from({ length: count }, () => wait(ms, lateness));
  return { base, timers, wait, waits };
}

test("wakes early and spins the rest, so that a late host does not show", () => {
  for (const { error } of modelHost().waits(50, 1, 80)) expect(error >= 0 && error < 10).toBe(true);
});

test("shortens its lead on a prompt host, and lengthens it again when wakes come late", slow, () => {
  const { waits } = modelHost();
  expect(waits(5000, 1, 20).at(-1).lead).toBeLessThan(40);
  expect(waits(50, 1, 150).at(-1).error).toBeLessThan(10);
});

test("the lead is bounded however late the host is", () => {
  const { waits } = modelHost();
  expect(waits(100, 1000, 50_000).at(-1).lead).toBeCloseTo(LIMITS.longWaits);
  expect(waits(100, 1, 50_000).at(-1).lead).toBeCloseTo(LIMITS.shortWaits);
});

test("a long lead, or a wake that is far too early, does not hold the thread for a millisecond", () => {
  const { wait, waits } = modelHost();
  waits(100, 1000, 50_000);
  for (const { error, held } of [wait(1000, 0), wait(10, -8000)]) {
    expect(held).toBeLessThan(1000);
    expect(error).toBeGreaterThanOrEqual(0);
  }
});

test("passes on Infinity, unref and clear", () => {
  const { base, timers } = modelHost();
  const timer = timers.after(Infinity, nothing).unref();
  base.wake();
  expect(base).toMatchObject({ at: Infinity, keepAlive: false });
  timer.cancel();
  expect(base.at).toBeUndefined();
});

test.for([
  ["a sleep", (timers) => timers.sleep(0.3)],
  ["a cancelled timer", (timers) => timers.after(0.3, nothing).cancel()],
])("a wake for %s ends no sooner than the time that it has told", ([, start]) => {
  const { base, timers, wait } = modelHost();
  wait(1, 0);
  timers.after(50, nothing);
  const due = base.micros() + 300;
  start(timers);
  base.wake();
  expect(base.micros() - due).toBeGreaterThanOrEqual(0);
  expect(base.micros() - due).toBeLessThan(10);
});

test("nothing runs early behind a driver that does not pass on `run`", () => {
  let now = 0;
  const base = manualDriver(() => now++);
  const precise = createPreciseDriver(base, LIMITS);
  const timers = new Scheduler({
    micros: precise.micros,
    createAlarm: (wake) => ({ ...precise.createAlarm(wake), run: undefined }),
  });
  const errors = [];
  timers.every(0.3, ({ due }) => errors.push(now - due * 1000), { count: 3 });
  while (timers.size) base.wake();
  expect(errors.map((error) => error >= 0)).toEqual([true, true, true]);
});
