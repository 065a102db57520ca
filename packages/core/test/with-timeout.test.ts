import { getEventListeners } from "node:events";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Scheduler, withTimeout } from "../src/index";
import { manualDriver } from "./support/manual-driver";
import { nothing, throwing, virtual } from "./support/virtual";

afterEach(() => vi.unstubAllGlobals());

test.for([
  ["the host's AbortController", AbortController],
  ["no AbortController, as on XS", undefined],
])("the work's signal aborts with the TimeoutError, given %s", async ([, Controller]) => {
  vi.stubGlobal("AbortController", Controller);
  const { clock, timers } = virtual();
  const work = vi.fn((signal) => timers.sleep(50, { signal }));
  const outcome = withTimeout(timers, 10, work).catch((error) => error);
  const [[signal]] = work.mock.calls;
  clock.advance(9.999);
  expect([signal.aborted, signal instanceof AbortSignal]).toEqual([false, !!Controller]);
  clock.advance(0.001);
  const error = await outcome;
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({ name: "TimeoutError", message: expect.stringContaining("10 ms") });
  expect([signal.aborted, signal.reason, timers.size]).toEqual([true, error, 0]);
});

test("work that ends in time is not aborted, then or later", async () => {
  const { clock, timers } = virtual();
  const signal = await withTimeout(timers, 10, (signal) => signal);
  clock.advance(100);
  expect(signal.aborted).toBe(false);
});

test("work that rejects after the limit is no unhandled rejection", async () => {
  const { clock, timers } = virtual();
  const late = timers.sleep(20).then(() => Promise.reject("late"));
  const outcome = withTimeout(timers, 10, late).catch((error) => error.name);
  await clock.advanceAsync(50);
  await new Promise(setImmediate);
  expect(await outcome).toBe("TimeoutError");
});

test("cancelAll ends, even if aborted work starts again at once", () => {
  const { timers } = virtual();
  let attempts = 0;
  const attempt = () => {
    // The limit only keeps a failure from being a hang.
    if (++attempts > 100) return;
    const work = (signal) => new Promise(() => signal.addEventListener("abort", attempt));
    withTimeout(timers, 10, work).catch(nothing);
  };
  attempt();
  timers.cancelAll();
  expect([attempts, timers.size]).toEqual([2, 1]);
});

const outcome = (promise) =>
  promise.then(
    () => "ok",
    (error) => error.name,
  );

async function chain(start, links) {
  await start;
  for (let link = 0; link < links; link++) await null;
}

describe.for([
  ["in one pass after a stall", 200, (clock) => clock.jump(100) ?? clock.advanceAsync(0)],
  ["in passes with no promise jobs between them", 150, (clock) => clock.advance(100)],
  ["in one tick", 150, (clock, timers) => clock.jump(100) ?? timers.tick()],
])("%s", ([, longChain, passTime]) => {
  test.for([
    [10, 0, "ok"],
    [49.999, longChain, "ok"],
    [50.001, 0, "TimeoutError"],
    [60, 3, "TimeoutError"],
    [60, longChain, "TimeoutError"],
  ])("work due at %d ms with %i more awaits, under a limit of 50: %s", async ([ms, links, expected]) => {
    const { clock, timers } = virtual();
    // Others run before and after, as they do in any program.
    timers.every(7, async () => {});
    let signal = null;
    const work = (given) => {
      signal = given;
      return chain(new Promise((resolve) => timers.after(ms, resolve)), links);
    };
    const result = outcome(withTimeout(timers, 50, work));
    await passTime(clock, timers);
    expect([await result, signal.aborted]).toEqual([expected, expected !== "ok"]);
  });

  test("an inner limit is work that was due before the outer one", async () => {
    const { clock, timers } = virtual();
    timers.after(1, nothing);
    const inner = withTimeout(timers, 10, new Promise(nothing)).catch(() => "fallback");
    const result = withTimeout(timers, 50, inner);
    await passTime(clock, timers);
    expect(await result).toBe("fallback");
  });
});

test("on a host, work that was due first wins however long its chain", async () => {
  let now = 0;
  const driver = manualDriver(() => now);
  const timers = new Scheduler(driver);
  const result = outcome(withTimeout(timers, 50, chain(timers.sleep(10), 20_000)));
  now = 70_000;
  while (driver.at <= now) {
    driver.wake();
    await new Promise(setImmediate);
  }
  expect(await result).toBe("ok");
});

describe("on a model of a host, with 300 limits overdue together", () => {
  /** Each wake is one turn of the event loop. */
  async function expire(start) {
    let now = 0;
    const driver = manualDriver(() => now);
    const createAlarm = (wake) => ({ ...driver.createAlarm(wake), raise: nothing });
    const timers = new Scheduler({ micros: driver.micros, createAlarm });
    const results = Array.from({ length: 300 }, (_, index) => outcome(start(timers, index)));
    const log = [];
    timers.after(9000, () => log.push("a later timer"));
    now = 1e7;
    while (driver.at <= now) {
      log.push("turn");
      driver.wake();
      await new Promise(setImmediate);
    }
    return { log, outcomes: await Promise.all(results) };
  }

  test("they take one more turn, and each is won by what was due first", async () => {
    const { log, outcomes } = await expire((timers, index) =>
      withTimeout(timers, 10 * index + 5, chain(timers.sleep(10 * index + (index % 2 ? 6 : 4)), 150)),
    );
    expect(log).toEqual(["turn", "turn", "a later timer"]);
    expect(outcomes).toEqual(outcomes.map((_, index) => (index % 2 ? "TimeoutError" : "ok")));
  });

  test("each inner limit is still work that was due before its outer one", async () => {
    const { outcomes } = await expire((timers) =>
      withTimeout(timers, 50, withTimeout(timers, 10, new Promise(nothing)).catch(nothing)),
    );
    expect(new Set(outcomes)).toEqual(new Set(["ok"]));
  });

  test("limits of no length that are set in answer wait for the host", async () => {
    const never = new Promise(nothing);
    const retry = (timers, left) =>
      withTimeout(timers, 0, never).catch(() => left && retry(timers, left - 1));
    const { log } = await expire((timers) => retry(timers, 4));
    expect(log.filter((entry) => entry === "turn").length).toBeGreaterThan(5);
  });
});

test("what the work throws is the outcome, even if time passes before any promise job", async () => {
  const { clock, timers } = virtual();
  const result = withTimeout(timers, 10, throwing("broken"));
  clock.advance(25);
  await expect(result).rejects.toBe("broken");
});

test("the TimeoutError's stack names the caller", async () => {
  const { clock, timers } = virtual();
  async function loadInvoice() {
    await withTimeout(timers, 5, new Promise(nothing));
  }
  const failure = loadInvoice().catch((error) => error);
  await clock.advanceAsync(5);
  expect((await failure).stack).toMatch(/^TimeoutError: timed out after 5 ms\n.*loadInvoice/s);
});

test("the caller's abort rejects it with the reason, and aborts the work", async () => {
  const { timers } = virtual();
  const stop = new AbortController();
  const work = vi.fn(() => new Promise(nothing));
  const result = withTimeout(timers, 10, work, { signal: stop.signal });
  stop.abort("why");
  await expect(result).rejects.toBe("why");
  expect([work.mock.calls[0][0].reason, timers.size]).toEqual(["why", 0]);
});

test("the caller's abort reaches work that has settled, with no listener on its signal", async () => {
  const { timers } = virtual();
  const stop = new AbortController();
  const given = [];
  for (const end of [nothing, throwing("failed")])
    await withTimeout(timers, 10, (signal) => end(given.push(signal)), { signal: stop.signal }).catch(
      nothing,
    );
  expect(getEventListeners(stop.signal, "abort")).toEqual([]);
  stop.abort("why");
  expect(given.map(({ reason }) => reason)).toEqual(["why", "why"]);
});

test("a signal that has aborted already starts no work, and leaves none unhandled", async () => {
  const { timers } = virtual();
  const work = vi.fn();
  for (const each of [work, Promise.reject("late")])
    await expect(withTimeout(timers, 10, each, { signal: AbortSignal.abort("why") })).rejects.toBe("why");
  expect([work.mock.calls, timers.size]).toEqual([[], 0]);
});
