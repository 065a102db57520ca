import { getEventListeners } from "node:events";
import { describe, expect, test } from "vitest";
import * as api from "../src/index";
import { nothing, thrownBy, virtual } from "./support/virtual";

// A kind of argument is the values that it refuses: each with its error, and how the message shows it.
const type = (value, shown = String(value)) => [value, TypeError, shown];
const range = (value) => [value, RangeError, String(value)];
const notNumbers = [
  type("10", '"10"'),
  type(null),
  type(true),
  type(10n, "10n"),
  type(Symbol("s")),
  type(Object.create(null), "an object"),
  type(nothing, "a function"),
];
const delay = [...notNumbers, range(NaN)];
const period = [...delay, range(0), range(-1), range(0.0009)];
const count = [...delay, range(-1), range(1.5)];
const finite = [...delay, range(Infinity), range(-Infinity)];
const forward = [...finite, range(-1)];
const callback = [type(null), type("fn()"), type(5), type({}, "an object")];
const policy = [range("drop"), range("Skip"), range(1)];
const clockLike = [type(undefined), type(500), type(Date, "a function"), type({ now: nothing }, "an object")];
const options = [type(3), type("burst"), type(true)];
const signalLike = [type(true), type(new AbortController(), "an object")];

/** Each call, the name that its message gives, the kind of argument, and the call with `x` in its place. */
const calls = [
  ["after", "delay", delay, (x, w) => w.timers.after(x, nothing, w.options)],
  ["after", "callback", callback, (x, w) => w.timers.after(1, x, w.options)],
  ["after", "options", options, (x, w) => w.timers.after(1, nothing, x)],
  ["after", "signal", signalLike, (signal, w) => w.timers.after(1, nothing, { signal })],
  ["at", "timeMs", delay, (x, w) => w.timers.at(x, nothing, w.options)],
  ["at", "callback", callback, (x, w) => w.timers.at(1, x, w.options)],
  ["every", "period", period, (x, w) => w.timers.every(x, nothing, w.options)],
  ["every", "callback", callback, (x, w) => w.timers.every(1, x, w.options)],
  ["every", "count", count, (count, w) => w.timers.every(1, nothing, { ...w.options, count })],
  ["every", "missed", policy, (missed, w) => w.timers.every(1, nothing, { ...w.options, missed })],
  ["every", "options", options, (x, w) => w.timers.every(1, nothing, x)],
  ["task", "callback", callback, (x, w) => w.timers.task(x, w.options)],
  ["task", "delay", delay, (delay, w) => w.timers.task(nothing, { ...w.options, delay })],
  ["sleep", "delay", delay, (x, w) => w.timers.sleep(x, w.options)],
  ["sleep", "signal", signalLike, (signal, w) => w.timers.sleep(1, { signal })],
  ["Scheduler", "onError", callback, (onError, w) => new api.Scheduler(w.clock, { onError })],
  ["a one-shot's restart", "delay", delay, (x, w) => w.once.restart(x)],
  ["a series' restart", "period", period, (x, w) => w.series.restart(x)],
  ["Timer.setPeriod", "period", period, (x, w) => w.series.setPeriod(x)],
  ["Timer.setCount", "count", count, (x, w) => w.series.setCount(x)],
  ["VirtualClock", "startMs", finite, (x) => new api.VirtualClock(x)],
  ["advance", "ms", forward, (x, w) => w.clock.advance(x)],
  ["advanceAsync", "ms", forward, (x, w) => w.clock.advanceAsync(x)],
  ["jump", "ms", forward, (x, w) => w.clock.jump(x)],
  ["CounterClock", "read", callback, (x) => new api.CounterClock(x, { frequency: 1 })],
  [
    "CounterClock",
    "frequency",
    [...forward, range(0), type(undefined)],
    (frequency) => new api.CounterClock(() => 0, { frequency }),
  ],
  [
    "CounterClock",
    "bits",
    [...count, range(0), range(Infinity)],
    (bits) => new api.CounterClock(() => 0, { frequency: 1, bits }),
  ],
  ["ScaledClock", "rate", forward, (x, w) => new api.ScaledClock(w.clock, x)],
  ["setRate", "rate", forward, (x, w) => w.scaled.setRate(x)],
  ["Countdown", "ms", delay, (x, w) => new api.Countdown(w.clock, x)],
  ["Countdown.restart", "ms", delay, (x, w) => w.countdown.restart(x)],
  ["Countdown.extend", "ms", delay, (x, w) => w.countdown.extend(x)],
  ["Interval", "period", period, (x, w) => new api.Interval(w.clock, x)],
  ["Interval", "count", count, (count, w) => new api.Interval(w.clock, 1, { count })],
  ["Interval", "missed", policy, (missed, w) => new api.Interval(w.clock, 1, { missed })],
  ["Interval.restart", "period", period, (x, w) => w.interval.restart(x)],
  ["Interval.setPeriod", "period", period, (x, w) => w.interval.setPeriod(x)],
  ["Interval.setCount", "count", count, (x, w) => w.interval.setCount(x)],
  ["Stopwatch.set", "ms", finite, (x, w) => w.watch.set(x)],
  ["FixedStep", "stepMs", period, (x, w) => new api.FixedStep(w.clock, x)],
  [
    "FixedStep",
    "maxSteps",
    [...count, range(0)],
    (maxSteps, w) => new api.FixedStep(w.clock, 1, { maxSteps }),
  ],
  ["FixedStep.advance", "callback", callback, (x, w) => w.loop.advance(x)],
  ["OnDelay", "ms", delay, (x, w) => new api.OnDelay(w.clock, x)],
  ["OnDelay", "options", options, (x, w) => new api.OnDelay(w.clock, 1, x)],
  ["OffDelay", "ms", delay, (x, w) => new api.OffDelay(w.clock, x)],
  ["OnOffDelay", "onMs", delay, (x, w) => new api.OnOffDelay(w.clock, x, 1)],
  ["OnOffDelay", "offMs", delay, (x, w) => new api.OnOffDelay(w.clock, 1, x)],
  ["Pulse", "ms", delay, (x, w) => new api.Pulse(w.clock, x)],
  ["Cycle", "onMs", delay, (x, w) => new api.Cycle(w.clock, x, 1)],
  ["Cycle", "count", count, (count, w) => new api.Cycle(w.clock, 1, 1, { count })],
  ["Cycle.setDelay", "offMs", delay, (x, w) => w.cycle.setDelay(100, x)],
  ["ticks", "period", period, (x, w) => api.ticks(w.timers, x, w.options)],
  ["withTimeout", "ms", delay, (x, w) => api.withTimeout(w.timers, x, nothing)],
  ["withTimeout", "work", callback, (x, w) => api.withTimeout(w.timers, 1, x)],
  ["debounce", "ms", delay, (x, w) => api.debounce(w.timers, x, nothing)],
  ["debounce", "maxWait", delay, (maxWait, w) => api.debounce(w.timers, 1, nothing, { maxWait })],
  ["throttle", "callback", callback, (x, w) => api.throttle(w.timers, 1, x)],
  ["parseDuration", "text", [type(500), type(null), type(undefined)], api.parseDuration],
  ["formatDuration", "ms", delay, api.formatDuration],
  ["formatClock", "ms", finite, (x) => api.formatClock(x)],
  ["formatClock", "decimals", [...count, range(7)], (decimals) => api.formatClock(0, { decimals })],
];
const exported = { ...api };
for (const unit of ["microseconds", "seconds", "minutes", "hours", "days"])
  calls.push([unit, unit, delay, exported[unit]]);
for (const name of "Scheduler ScaledClock Countdown Interval Stopwatch FixedStep OnDelay OffDelay OnOffDelay Pulse Cycle".split(
  " ",
)) {
  calls.push([
    name,
    "clock",
    clockLike,
    (x) => new exported[name](x, ...(name === "Scheduler" ? [] : [1, /OnOff|Cycle/.test(name) ? 1 : {}])),
  ]);
}
for (const name of ["ticks", "withTimeout", "debounce", "throttle"]) {
  calls.push([name, "timers", clockLike, (x) => exported[name](x, 1, name === "ticks" ? {} : nothing)]);
}

/** One of everything, part of the way through its time. */
function world() {
  const { clock, timers } = virtual();
  const made = {
    options: { signal: new AbortController().signal },
    once: timers.after(50, nothing),
    series: timers.every(10, nothing, { count: 5 }),
    scaled: new api.ScaledClock(clock, 2),
    countdown: new api.Countdown(clock, 50),
    interval: new api.Interval(clock, 10, { count: 5 }),
    watch: new api.Stopwatch(clock),
    loop: new api.FixedStep(clock, 10),
    cycle: new api.Cycle(clock, 10, 10),
  };
  clock.advance(13);
  return { clock, timers, ...made };
}

function future(w) {
  const size = w.timers.size;
  w.clock.advance(16);
  return [
    [size, getEventListeners(w.options.signal, "abort").length, w.once.due, w.series.due, w.series.runs],
    [w.scaled.micros(), w.countdown.remaining(), w.interval.poll(), w.interval.remaining()],
    [w.watch.elapsed(), w.loop.advance(nothing), w.cycle.update(), w.cycle.elapsed()],
  ];
}

describe("a bad argument throws at the call, is named with its value, and changes nothing", () => {
  test.for(calls)("%s: %s", ([, name, kind, call]) => {
    for (const [value, Kind, shown] of kind) {
      const w = world();
      const [error] = thrownBy(() => call(value, w));
      expect(error, shown).toBeInstanceOf(Kind);
      expect(error.message.split(" must be ")).toEqual([
        expect.stringContaining(name),
        expect.stringContaining(shown),
      ]);
      expect(future(w)).toEqual(future(world()));
    }
  });
});

test("at refuses a Date, and says why", () => {
  expect(() => virtual().timers.at(new Date(), nothing)).toThrow(/scale of now\(\), not a Date/);
});

test("an option that is undefined is left out", () => {
  const { clock, timers } = virtual({ onError: undefined });
  const timer = timers.every(1, nothing, {
    count: undefined,
    immediate: undefined,
    missed: undefined,
    signal: undefined,
  });
  clock.advance(3);
  expect(timer.runs).toBe(3);
});
