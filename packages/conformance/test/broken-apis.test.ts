import { expect, test } from "vitest";
import { pieces } from "../src/index";
import { adapter, run } from "./support";

const core = adapter();

/** The export, with `method` going through `change(original, ...args)`. */
function changed(name, method, change) {
  class Changed extends core[name] {
    [method](...args) {
      return change.call(this, super[method].bind(this), ...args);
    }
  }
  return { [name]: Changed };
}

/** The export, made with other arguments. */
function made(name, change) {
  return { [name]: new Proxy(core[name], { construct: (Class, args) => new Class(...change(...args)) }) };
}

/** A scheduler whose timers have `method` replaced. */
function timersWith(method, change) {
  const patch = (timer) => {
    const original = timer[method].bind(timer);
    return Object.assign(timer, { [method]: (...args) => change(original, timer, ...args) });
  };
  class Scheduler extends core.Scheduler {
    after = (...args) => patch(super.after(...args));
    every = (...args) => patch(super.every(...args));
  }
  return { Scheduler };
}

const scheduler = (method, change) => changed("Scheduler", method, change);
const everyWith = (options) =>
  scheduler("every", (every, ms, fn, given) => every(ms, fn, { ...given, ...options }));
const withoutOptions = (...args) => args.filter((arg, index) => !index || typeof arg !== "object");
const nothing = () => {};

/** Each fault, the piece that must catch it, and the exports that have it. */
const faults = [
  ["runs a microsecond early", "once", scheduler("after", (after, ms, fn) => after(ms - 0.001, fn))],
  [
    "rounds a period",
    "every",
    scheduler("every", (every, ms, ...rest) => every(Math.round(ms * 1000) / 1000, ...rest)),
  ],
  ["always bursts", "missed", everyWith({ missed: "burst" })],
  ["ignores a tolerance", "tolerance", made("Scheduler", withoutOptions)],
  ["ignores ref", "ref-option", everyWith({ ref: undefined })],
  ["ignores a series' delay", "every-delay", everyWith({ delay: undefined })],
  ["ignores from", "task-waits", scheduler("task", (task, fn) => task(fn))],
  [
    "reports a cancellation",
    "cancellation",
    scheduler("sleep", (sleep, ...args) => sleep(...args).catch(() => Promise.reject("other"))),
  ],
  [
    "ignores a throttle's edges",
    "rate-limit-edges",
    { throttle: (timers, ms, fn) => core.throttle(timers, ms, fn) },
  ],
  [
    "overlaps throttled calls",
    "rate-limit-async",
    { throttle: (timers, ms, fn) => core.throttle(timers, ms, fn) },
  ],
  [
    "ignores the caller's abort",
    "with-timeout-race",
    { withTimeout: (timers, ms, work) => core.withTimeout(timers, ms, work) },
  ],
  ["ignores its wall clock", "at-date", { atDate: (timers, date, fn) => core.atDate(timers, date, fn) }],
  [
    "ignores an offset",
    "every-aligned",
    {
      everyAligned: (timers, ms, fn, options) => core.everyAligned(timers, ms, fn, { ...options, offset: 0 }),
    },
  ],
  ["never starts true", "signal-state", made("OffDelay", withoutOptions)],
  ["never starts paused", "start-paused", made("Countdown", withoutOptions)],
  [
    "ignores an edge's stamp",
    "watch-signal",
    {
      watchSignal(...args) {
        const watch = core.watchSignal(...args);
        return { ...watch, update: (input) => watch.update(input) };
      },
    },
  ],
  ["ignores a signal", "abort", everyWith({ signal: undefined })],
  [
    "caps a delay at 2^31 ms",
    "long-delay",
    scheduler("after", (after, ms, fn) => after(Math.min(ms, 2 ** 31 - 1), fn)),
  ],
  ["takes text for a number", "refusals", scheduler("after", (after, ms, fn) => after(Number(ms), fn))],
  [
    "overlaps async runs",
    "promises",
    scheduler("every", (every, ms, fn) => every(ms, (timer) => void fn(timer)?.catch(nothing))),
  ],
  ["swallows errors", "errors", made("Scheduler", (clock) => [clock, { onError: nothing }])],
  ["makes two passes in a tick", "passes", scheduler("tick", (tick) => Math.max(tick(), tick()))],
  ["does not close", "lifetime", scheduler("close", nothing)],
  ["does not cancel all", "reentry", scheduler("cancelAll", nothing)],
  ["cannot abort a sleep", "sleep", scheduler("sleep", (sleep, ms) => sleep(ms))],
  ["ignores a task's delay", "task", scheduler("task", (task, fn) => task(fn))],
  ["keeps a restarted timer's place", "order", timersWith("restart", nothing)],
  ["restarts on resume", "pause", timersWith("resume", (_, timer) => timer.restart())],
  ["ignores a restart's time", "restart", timersWith("restart", (restart) => restart())],
  ["counts a new period from now", "retime", timersWith("setPeriod", (_, timer, ms) => timer.restart(ms))],
  ["fires without running", "fire", timersWith("fire", (_, timer) => timer.restart())],
  ["ignores unref", "seam", timersWith("unref", nothing)],
  [
    "runs timers in a jump",
    "virtual-clock",
    changed("VirtualClock", "jump", function (_, ms) {
      this.advance(ms);
    }),
  ],
  [
    "takes every counter for 32 bits",
    "counter-clock",
    made("CounterClock", (read, { frequency }) => [read, { frequency }]),
  ],
  ["cannot pause a scaled clock", "scaled-clock", changed("ScaledClock", "pause", nothing)],
  ["cannot extend a countdown", "countdown", changed("Countdown", "extend", nothing)],
  ["has an Interval with no count", "interval", made("Interval", withoutOptions)],
  ["has an Interval with no policy", "interval-missed", made("Interval", withoutOptions)],
  [
    "counts laps from the start",
    "stopwatch",
    changed("Stopwatch", "lap", function () {
      return this.elapsed();
    }),
  ],
  ["has no step cap", "fixed-step", made("FixedStep", (clock, ms) => [clock, ms, { maxSteps: Infinity }])],
  ["is not retentive", "on-delay", made("OnDelay", withoutOptions)],
  ["falls a millisecond late", "off-delay", made("OffDelay", (clock, ms) => [clock, ms + 1])],
  ["swaps on and off", "on-off-delay", made("OnOffDelay", (clock, on, off) => [clock, off, on])],
  ["always retriggers", "pulse", made("Pulse", (clock, ms) => [clock, ms, { retrigger: true }])],
  ["blinks for ever", "cycle", made("Cycle", withoutOptions)],
  ["has no initial level", "edge", made("Edge", () => [])],
  ["leaks a loop's timer", "ticks", { ticks: (...args) => ({ ...core.ticks(...args), return: nothing }) }],
  [
    "leaks a limit's timer",
    "with-timeout",
    { withTimeout: (timers, ms, work) => timers.after(ms, nothing) && core.withTimeout(timers, ms, work) },
  ],
  ["has no maxWait", "debounce", { debounce: (timers, ms, fn) => core.debounce(timers, ms, fn) }],
  ["debounces for a throttle", "throttle", { throttle: core.debounce }],
  [
    "guesses at a comma",
    "parse-duration",
    { parseDuration: (text) => core.parseDuration(text.replace(",", ".")) },
  ],
  [
    "rounds a clock",
    "format-duration",
    { formatClock: (ms, decimals) => core.formatClock(ms + 500 / 10 ** (decimals ?? 0), decimals) },
  ],
  [
    "gives each date a wall clock of its own",
    "wall-clock-watch",
    { atDate: (timers, date, fn, { now }) => core.atDate(timers, date, fn, { now: () => now() }) },
  ],
  ["has seconds for minutes", "units", { minutes: core.seconds }],
];

// A virtual case needs only promise turns, so one that outlasts a turn of the host never ends.
function watchdog(expire) {
  const handle = setImmediate(expire);
  return () => clearImmediate(handle);
}

test.for(faults)("fails an API that %s", async ([, name, exports]) => {
  const only = pieces.filter((piece) => piece.name === name);
  const { ok, failed, problem } = await run({ ...core, ...exports }, { pieces: only, watchdog });
  expect({ ok, problem }).toEqual({ ok: false, problem: undefined });
  expect(failed).toBeGreaterThan(0);
});

test("every piece that is not live has a fault to catch", () => {
  const proved = new Set(faults.map(([, name]) => name));
  expect(pieces.filter((piece) => piece.kind !== "live" && !proved.has(piece.name))).toEqual([]);
});

test.for([
  ["2^31", (reading) => reading >>> 0, "2^32"],
  ["2^32", (reading) => reading | 0, "2^31"],
])("a counter that survives only the wrap at %s fails at the other", async ([, cast, other]) => {
  class CounterClock {
    constructor(read) {
      const start = cast(read());
      this.micros = () => cast(read()) - start;
    }
  }
  const only = pieces.filter((piece) => piece.name === "stopwatch");
  const { failures } = await run({ ...core, CounterClock }, { pieces: only });
  expect(new Set(failures.map(({ name }) => /counter at (.*)\)/.exec(name)[1]))).toEqual(new Set([other]));
});
