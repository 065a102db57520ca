import { AsyncResource } from "node:async_hooks";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createDropIn } from "../src/drop-in/index";
import { manualDriver } from "./support/manual-driver";
import { check, slow } from "./support/property";

/** A model of Node's loop in virtual time. Its timeouts count whole milliseconds, so they can come early. */
function modelLoop() {
  let micros = 5_000_250;
  const driver = manualDriver(() => micros);
  const timeouts = new Set();
  const immediates = [];
  const handle = (fields) => ({ ...fields, ref() {}, unref() {} });

  const { timers } = createDropIn({
    driver,
    now: () => micros / 1000,
    AsyncResource,
    process: {},
    promises: {},
    setTimeout(callback, ms, argument) {
      const timeout = handle({ at: (Math.floor(micros / 1000) + ms) * 1000, call: () => callback(argument) });
      timeouts.add(timeout);
      return timeout;
    },
    clearTimeout: (timeout) => timeouts.delete(timeout),
    setImmediate: (callback, argument) => handle(immediates.push(() => callback(argument))),
  });

  function advance(ms) {
    for (const end = micros + ms * 1000; ; ) {
      let next = immediates.length ? micros : (driver.at ?? Infinity);
      for (const { at } of timeouts) next = Math.min(next, at);
      micros = Math.max(micros, Math.min(next, end));
      if (next > end) return;
      for (const timeout of [...timeouts].filter(({ at }) => at <= micros).sort((a, b) => a.at - b.at))
        if (timeouts.delete(timeout)) timeout.call();
      if (driver.at <= micros) driver.wake();
      // Rounding can make a wake too soon, and the next takes time.
      if (driver.at <= micros) micros += 0.001;
      for (const call of immediates.splice(0)) call();
    }
  }

  const stall = (ms) => {
    micros += ms * 1000;
  };
  return { ...timers, driver, timeouts, advance, stall, now: () => (micros - 5_000_250) / 1000 };
}

test("an interval of a sixtieth of a second makes 3,600 runs a minute, each at its time", () => {
  const loop = modelLoop();
  const errors = [];
  loop.setInterval(() => errors.push(loop.now() - ((errors.length + 1) * 1000) / 60), 1000 / 60);
  loop.advance(60_000.001);
  expect(errors).toHaveLength(3600);
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-5);
});

test("an interval skips what a stall made it miss, keeps its phase, and takes a new one from refresh", () => {
  const loop = modelLoop();
  const times = [];
  const interval = loop.setInterval(() => times.push(loop.now()), 10);
  loop.stall(35);
  loop.advance(18);
  interval.refresh();
  loop.advance(21);
  expect(times).toEqual([35, 40, 50, 63, 73]);
});

test("a delay past the host's longest is waited in full", () => {
  const loop = modelLoop();
  const times = [];
  for (const ms of [2 ** 32 + 0.5, Infinity]) loop.setTimeout(() => times.push(loop.now()), ms);
  loop.advance(2 ** 34);
  expect(times).toEqual([2 ** 32 + 0.5]);
  expect(loop.driver.keepAlive).toBe(true);
});

test("a crowd, of which few have a timeout of the host, runs by deadline and leaves nothing", slow, () => {
  const step = fc.record({
    kind: fc.constantFrom("set", "set", "clear", "refresh", "unref", "advance"),
    pick: fc.nat(),
    ms: fc.integer({ min: 64, max: 400 }).map((quarters) => quarters / 4),
  });
  const property = fc.property(fc.array(step, { minLength: 200, maxLength: 400 }), (steps) => {
    const loop = modelLoop();
    // These take all the host's timeouts that waits of this length can have.
    const idle = Array.from({ length: 1100 }, () => loop.setTimeout(() => {}, 250));
    expect(loop.timeouts.size).toBe(1024);
    const timers = [];
    const expected = new Map();
    const ran = [];
    const expectRun = (timer) => {
      expected.delete(timer);
      if (!timer.isCleared) expected.set(timer, loop.now() + timer.ms);
    };
    const advance = (ms) => {
      loop.advance(ms);
      const due = [...expected].filter(([, at]) => at <= loop.now()).sort((a, b) => a[1] - b[1]);
      expect(ran.splice(0)).toEqual(due.map(([{ id }, at]) => [id, at]));
      for (const [timer] of due) expected.delete(timer);
    };

    for (const [id, { kind, pick, ms }] of steps.entries()) {
      const picked = timers[pick % timers.length];
      if (kind === "advance") advance(ms / 16);
      else if (kind === "set" || !picked) {
        timers.push({ id, ms, handle: loop.setTimeout(() => ran.push([id, loop.now()]), ms) });
        expectRun(timers.at(-1));
      } else {
        picked.handle[kind === "clear" ? "close" : kind]();
        picked.isCleared ||= kind === "clear";
        if (kind !== "unref") expectRun(picked);
      }
    }
    for (const handle of idle) loop.clearTimeout(handle);
    expect(loop.driver.keepAlive).toBe([...expected.keys()].some(({ handle }) => handle.hasRef()));
    advance(102);
    expect([loop.timeouts.size, loop.driver.at]).toEqual([0, undefined]);
  });
  check(property, 20);
});

test("a frozen handle does not disturb other timers", () => {
  const loop = modelLoop();
  const times = [];
  Object.freeze(loop.setTimeout(() => {}, 60_000));
  for (const ms of [20, 10]) loop.setTimeout(() => times.push(loop.now()), ms);
  loop.advance(30);
  expect(times).toEqual([10, 20]);
});

/** As Vue's `reactive`: what is read through it is wrapped too, and what is written is unwrapped. */
function deepProxy(object, proxies = new Map()) {
  if (typeof object !== "object" || object === null) return object;
  const unwrap = (value) => [...proxies].find(([, proxy]) => proxy === value)?.[0] ?? value;
  const traps = {
    get: (target, key, receiver) => deepProxy(Reflect.get(target, key, receiver), proxies),
    set: (target, key, value, receiver) => Reflect.set(target, key, unwrap(value), receiver),
  };
  if (!proxies.has(object)) proxies.set(object, new Proxy(object, traps));
  return proxies.get(object);
}

describe.each([
  ["a deep proxy", deepProxy],
  ["a shallow proxy", (handle) => new Proxy(handle, {})],
])("a handle behind %s", (_, wrap) => {
  test.each([0, 1100])("works as itself, beside %i other timers", (others) => {
    const loop = modelLoop();
    const idle = Array.from({ length: others }, () => loop.setTimeout(() => {}, 250).unref());
    const runs = [];
    const set = (name) => {
      const handle = loop.setTimeout(function () {
        runs.push([name, loop.now(), this === handle]);
      }, 20);
      return wrap(handle);
    };
    const ends = [
      (proxy) => proxy.close(),
      (proxy) => proxy[Symbol.dispose](),
      (proxy) => loop.clearTimeout(proxy),
      (proxy) => loop.clearInterval(+proxy),
      // This is how Node's own clearTimeout, and so a second copy's, ends it.
      (proxy) => Object.assign(proxy, { _onTimeout: null, _destroyed: true }),
    ];
    for (const end of ends) end(set("ended"));
    const proxy = set("kept");
    expect([proxy.unref() === proxy, proxy.hasRef(), loop.driver.keepAlive]).toEqual([true, false, false]);
    expect([proxy.ref() === proxy, proxy.hasRef(), loop.driver.keepAlive]).toEqual([true, true, true]);
    for (const ms of [10, 30, 30]) {
      loop.advance(ms);
      expect(proxy.refresh() === proxy).toBe(true);
    }
    proxy._repeat = 25;
    loop.advance(51);
    expect(proxy._repeat).toBe(25);
    expect(runs).toEqual([30, 60, 95, 120].map((at) => ["kept", at, true]));
    for (const handle of [proxy, ...idle]) loop.clearTimeout(handle);
    expect([proxy._destroyed, loop.timeouts.size, loop.driver.at]).toEqual([true, 0, undefined]);
  });
});

test.each([0, 1100])("_idleStart is when the present wait began, beside %i other timers", (others) => {
  const loop = modelLoop();
  for (let i = 0; i < others; i++) loop.setTimeout(() => {}, 250);
  const handles = [loop.setTimeout(() => {}, 30), deepProxy(loop.setInterval(() => {}, 20))];
  const starts = () => handles.map((handle) => handle._idleStart);
  expect(starts()).toEqual([5000, 5000]);
  loop.advance(25);
  expect(starts()).toEqual([5000, 5020]);
  for (const handle of handles) handle.refresh();
  expect(starts()).toEqual([5025, 5025]);
});
