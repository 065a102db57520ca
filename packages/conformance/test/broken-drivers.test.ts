import { createTimeoutDriver } from "@tickwork/core/host";
import { expect, test } from "vitest";
import { pieces, runSuite, TapReader } from "../src/index";
import { adapter, host, run } from "./support";

const onHost = (change) => createTimeoutDriver({ ...host, ...change });

/** A sound driver, with some of each alarm's methods replaced. */
function withAlarm(replace) {
  const driver = onHost({});
  return {
    ...driver,
    createAlarm(wake) {
      const alarm = driver.createAlarm(wake);
      return { ...alarm, ...replace(alarm, wake) };
    },
  };
}

/** Makes a `set` that is ignored whenever `isIgnored(at, lastAt)`, until the alarm is cleared. */
function ignoring(isIgnored, forgetOnClear) {
  return withAlarm((alarm) => {
    let last: number | undefined;
    return {
      set(at, keepAlive) {
        if (last === undefined || !isIgnored(at, last)) alarm.set(at, keepAlive);
        last = at;
      },
      clear() {
        if (forgetOnClear) last = undefined;
        alarm.clear();
      },
    };
  });
}

function counting(read) {
  let reads = 0;
  return onHost({ micros: () => read(host.micros(), reads++) });
}

function sharingOneTimeout() {
  let only: NodeJS.Timeout;
  return onHost({
    start(wake, ms) {
      clearTimeout(only);
      only = setTimeout(wake, ms);
      return only;
    },
  });
}

function clearingStaleIds() {
  const slots = [];
  const createAlarm = (wake) => {
    let id = -1;
    const clear = () => {
      clearTimeout(slots[id]);
      delete slots[id];
    };
    const set = (at) => {
      clear();
      for (id = 0; slots[id]; ) id++;
      const mine = id;
      const fire = () => {
        delete slots[mine];
        wake();
      };
      slots[id] = setTimeout(fire, Math.min(Math.max(0, at - host.micros()) / 1000, host.maxDelay));
    };
    return { set, clear };
  };
  return { ...onHost({}), createAlarm };
}

function wakingInPromiseTurns() {
  return withAlarm((alarm, wake) => ({
    set: (at, keep) => (at <= host.micros() ? queueMicrotask(wake) : alarm.set(at, keep)),
  }));
}

function dyingOnClear() {
  return withAlarm((alarm) => {
    let dead = false;
    return {
      set: (at, keep) => dead || alarm.set(at, keep),
      clear() {
        dead = true;
        alarm.clear();
      },
    };
  });
}

const neverWakes = () => withAlarm(() => ({ set() {} }));

/** Each fault, the case that must catch it, and the driver. */
const faults = [
  ["never wakes", "live-timing: sleep resolves", neverWakes],
  [
    "has a clock that steps back",
    "live-timing: the clock never",
    () => counting((now, n) => now - (n % 7 === 6 ? 500 : 0)),
  ],
  ["has a clock that stands still", "live-timing: the clock never", () => onHost({ micros: () => 5 })],
  [
    "spins",
    "live-sleeps: a long wait",
    () => onHost({ start: (wake) => setImmediate(wake), stop: (handle) => clearImmediate(handle) }),
  ],
  ["has no name", "live-exports: the ready clock", () => onHost({ name: undefined })],
  [
    "wakes inside set",
    "live-alarm: wakes by",
    () =>
      withAlarm((alarm, wake) => ({
        set: (at, keep) => (at <= host.micros() ? wake() : alarm.set(at, keep)),
      })),
  ],
  ["gives the host no turn", "live-order: a zero-delay chain", wakingInPromiseTurns],
  [
    "drops a time that is past",
    "live-rearm: a deadline long past",
    () => withAlarm((alarm) => ({ set: (at, keep) => at > host.micros() && alarm.set(at, keep) })),
  ],
  [
    "cannot move a wake-up sooner",
    "live-rearm: a sooner timer",
    () => ignoring((at, last) => at < last, true),
  ],
  ["ignores a repeated time", "live-alarm: wakes again", () => ignoring((at, last) => at === last, false)],
  ["dies when it is cleared", "live-rearm: a scheduler that has been empty", dyingOnClear],
  ["shares one timeout among alarms", "live-order: two schedulers", sharingOneTimeout],
  ["clears a stale id", "live-alarm: clear is harmless", clearingStaleIds],
  [
    "casts a long delay to 32 bits",
    "live-long-delay: nor does it",
    () => onHost({ maxDelay: Infinity, start: (wake, ms) => setTimeout(wake, Math.max(0, ms | 0)) }),
  ],
  [
    "throws on an endless delay",
    "live-long-delay: a delay past",
    () =>
      onHost({
        maxDelay: Infinity,
        start: (wake, ms) => setTimeout(wake, Math.min(Number(BigInt(Math.ceil(ms))), host.maxDelay)),
      }),
  ],
];

/** The one case whose name starts so, as a piece. */
function only(name) {
  const piece = pieces.find((piece) => name.startsWith(`${piece.name}: `));
  const define = (add) =>
    piece.define((title, body) => `${piece.name}: ${title}`.startsWith(name) && add(title, body));
  return [{ ...piece, define }];
}

// Short, since a slow machine can only make a case fail that has to fail.
function watchdog(expire) {
  const handle = setTimeout(expire, 500);
  return () => clearTimeout(handle);
}

test.concurrent.for(faults)("fails a driver that %s", async ([, name, makeDriver]) => {
  expect(await run(adapter(), { pieces: only(name) })).toMatchObject({ ok: true, passed: 1 });
  const broken = await run(adapter(makeDriver()), { pieces: only(name), watchdog });
  expect(broken).toMatchObject({ ok: false, passed: 0, failed: 1, problem: undefined });
});

test("with no watchdog, a driver that never wakes leaves no closing line", async () => {
  const reader = new TapReader();
  runSuite(adapter(neverWakes()), { print: (line) => reader.line(line) });
  await new Promise((resolve) => setTimeout(resolve, 200));
  expect(reader.summary()).toMatchObject({
    ok: false,
    failed: 0,
    problem: expect.stringMatching(/no closing line/),
  });
});
