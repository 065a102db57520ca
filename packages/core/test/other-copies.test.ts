// Objects that are not the very ones that this copy of the core made.
import { getEventListeners } from "node:events";
import { readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { followFakeTimers, withLargeQueue, withTimerMirror } from "../dist/host.js";
import * as ours from "../dist/index.js";
import { nothing } from "./support/virtual";

const built = readFileSync(new URL("../dist/index.js", import.meta.url), "utf8").replace(
  /\/\/# source.*/,
  "",
);
const load = (source) => import(`data:text/javascript;base64,${Buffer.from(source).toString("base64")}`);
const second = await load(built);
/** Another version has another mark, and may have other private names. */
const VERSIONS = [
  ["mark", await load(built.replace(/BUILD = "/, "$&other "))],
  ["private names", await load(built.replace(/\b_([a-zA-Z])\b/g, "_$1_"))],
];

test("each copy has one listener on a signal", () => {
  const stop = new AbortController();
  const schedulers = [ours, second, ours].map((copy) => new copy.Scheduler(new copy.VirtualClock()));
  for (let round = 0; round < 20; round++)
    for (const timers of schedulers) timers.after(10, nothing, { signal: stop.signal });
  expect(getEventListeners(stop.signal, "abort")).toHaveLength(2);
  stop.abort();
  expect(schedulers.map(({ size }) => size)).toEqual([0, 0, 0]);
});

describe.for(VERSIONS)("a version with another %s", ([, other]) => {
  test("has its scheduler and signals refused, with the reason, by the helpers that need their insides", () => {
    const clock = new other.VirtualClock();
    const timers = new other.Scheduler(clock);
    expect(() => ours.withTimeout(timers, 10, nothing)).toThrow("the same version of Tickwork");
    expect(() => ours.ticks(timers, 10)).toThrow("the same version of Tickwork");
    expect(() => ours.watchSignal(timers, new other.OnDelay(clock, 1), nothing)).toThrow("this version");
    expect(timers.size).toBe(0);
  });

  test("has its scheduler work with the other helpers", () => {
    const clock = new other.VirtualClock();
    const timers = new other.Scheduler(clock);
    const log = [];
    const note = (name) => () => log.push(`${name}@${clock.now()}`);
    const now = () => clock.now();
    ours.debounce(timers, 1, note("debounce"))();
    ours.throttle(timers, 2, note("throttle"), { leading: false })();
    ours.atDate(timers, 3, note("atDate"), { now });
    const aligned = ours.everyAligned(timers, 4, note("everyAligned"), { now });
    ours.watchSignal(timers, new ours.OnDelay(clock, 5), note("watchSignal")).update(true);
    clock.advance(5);
    aligned.cancel();
    expect(log.join(" ")).toBe("debounce@1 throttle@2 atDate@3 everyAligned@4 watchSignal@5");
    expect([timers.size, aligned.due]).toEqual([0, undefined]);
  });

  test("runs its scheduler on our driver, under fakes", ({ onTestFinished }) => {
    const driver = withLargeQueue(withTimerMirror(followFakeTimers(new ours.VirtualClock(), globalThis)));
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const timer = new other.Scheduler(driver).every(10, nothing);
    vi.advanceTimersByTime(30);
    expect(timer.runs).toBe(3);
  });
});

test("cancelAll is no error to a callback that sleeps on a scheduler behind a deep Proxy", async () => {
  const proxies = new WeakMap();
  function wrap(value) {
    if (typeof value !== "object" || !value || value instanceof Promise) return value;
    const get = (target, key, receiver) => wrap(Reflect.get(target, key, receiver));
    return proxies.get(value) ?? proxies.set(value, new Proxy(value, { get })).get(value);
  }
  const errors = [];
  const clock = new ours.VirtualClock();
  const timers = wrap(new ours.Scheduler(clock, { onError: (error) => errors.push(error) }));
  const timer = timers.after(1, () => timers.sleep(100));
  clock.advance(1);
  timers.cancelAll();
  await clock.advanceAsync(1);
  expect([timer.runs, errors]).toEqual([1, []]);
});
