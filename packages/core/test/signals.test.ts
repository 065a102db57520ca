import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Cycle, Edge, OffDelay, OnDelay, OnOffDelay, Pulse, VirtualClock } from "../src/index";
import { check, many, micros, slow } from "./support/property";

// Each rule gives the output from the whole history of samples, newest last, and keeps no state.
const now = (history) => history.at(-1).time;
const rises = (history) => history.filter(({ input }, index) => input && !history[index - 1]?.input);

/** How long the input has had its present level. */
function held(history) {
  const changed = history.findLastIndex(({ input }) => input !== history.at(-1).input);
  return now(history) - history[changed + 1].time;
}

function delayed(history, onMs, offMs) {
  const settled = history.findLast(
    ({ input }, index) => held(history.slice(0, index + 1)) >= (input ? onMs : offMs),
  );
  return settled?.input ?? false;
}

function retained(history, ms) {
  let total = 0;
  return history.some(({ input, time }, index) => {
    if (history[index - 1]?.input) total += time - history[index - 1].time;
    return input && total >= ms;
  });
}

function pulsing(history, ms, retrigger) {
  const start = rises(history).reduce(
    (start, { time }) => (retrigger || time >= start + ms ? time : start),
    -Infinity,
  );
  return now(history) - start < ms;
}

test.for([
  ["OnDelay", (clock, a) => new OnDelay(clock, a), (history, a) => delayed(history, a, 0)],
  ["OffDelay", (clock, a) => new OffDelay(clock, a), (history, a) => delayed(history, 0, a)],
  ["OnOffDelay", (clock, a, b) => new OnOffDelay(clock, a, b), delayed],
  ["a retentive OnDelay", (clock, a) => new OnDelay(clock, a, { retentive: true }), retained],
  ["Pulse", (clock, a) => new Pulse(clock, a), (history, a) => pulsing(history, a, false)],
  [
    "a retriggered Pulse",
    (clock, a) => new Pulse(clock, a, { retrigger: true }),
    (history, a) => pulsing(history, a, true),
  ],
])("%s follows its rule, however it is sampled", slow, ([, make, rule]) => {
  const sample = fc.record({ wait: fc.nat(5), input: fc.boolean(), reset: fc.nat(20).map((n) => n === 7) });
  const follows = (start, a, b, samples, mayGoUnread) => {
    const clock = Object.assign(new VirtualClock(start), { mayGoUnread });
    const signal = make(clock, a, b);
    let history = [];
    for (const { wait, input, reset } of samples) {
      if (reset) {
        signal.reset();
        history = [];
      }
      const before = history.length > 0 && rule(history, a, b);
      clock.jump(wait);
      history.push({ time: clock.now(), input });
      const output = rule(history, a, b);
      expect([signal.update(input), signal.rose, signal.fell]).toEqual([
        output,
        output && !before,
        before && !output,
      ]);
      expect(signal.elapsed() >= 0 && signal.elapsed() <= Math.max(a, b)).toBe(true);
    }
  };
  check(
    fc.property(
      fc.integer({ min: -50, max: 50 }),
      fc.nat(8),
      fc.nat(8),
      many(sample, 30),
      fc.boolean(),
      follows,
    ),
    150,
  );
});

test("a Cycle's output depends on time alone", slow, () => {
  const follows = (on, off, count, waits) => {
    fc.pre(on + off > 0);
    const clock = new VirtualClock();
    const cycle = new Cycle(clock, on / 1000, off / 1000, { count });
    for (const wait of waits) {
      clock.jump(wait / 1000);
      const time = clock.micros();
      expect(cycle.update()).toBe(time % (on + off) < on && time < count * (on + off));
    }
  };
  check(
    fc.property(
      micros(6),
      micros(6),
      fc.oneof(fc.nat(9), fc.constant(Infinity)),
      many(micros(10), 30),
      follows,
    ),
  );
});

test("a Cycle of fractions does not drift", () => {
  const clock = new VirtualClock();
  const cycle = new Cycle(clock, 1000 / 120, 1000 / 120);
  clock.jump(3_599_999.999);
  expect(cycle.update()).toBe(false);
  clock.jump(0.001);
  expect(cycle.update()).toBe(true);
});

test("Infinity means never", () => {
  const clock = new VirtualClock();
  const signals = [
    new OnDelay(clock, Infinity),
    new OffDelay(clock, Infinity),
    new Pulse(clock, Infinity),
    new Cycle(clock, Infinity, 1),
    new Cycle(clock, 1, Infinity),
  ];
  const outputs = [true, true, false, false].map((input) => {
    clock.jump(1e12);
    return signals.map((signal) => (signal.update(input) ? "#" : "_")).join("");
  });
  expect(outputs).toEqual(Array(4).fill("_###_"));
});

test("console.log shows a signal's state, under its own name", () => {
  const clock = new VirtualClock();
  class Door extends Pulse {}
  const signals = [new OnDelay(clock, 5), new Door(clock, 5), new Cycle(clock, 3, 3), new Edge()];
  for (const signal of signals) signal.update(true);
  clock.jump(2);
  expect(signals.map((signal) => inspect(signal))).toEqual([
    "OnDelay { output: false, rose: false, fell: false, remaining: 3 }",
    "Door { output: true, rose: true, fell: false, remaining: 3 }",
    "Cycle { output: true, rose: true, fell: false, remaining: 1 }",
    "Edge { output: true, rose: true, fell: false }",
  ]);
});

test.for([
  [undefined, [1, 1, 1, 1, 1, 1]],
  [true, [1, 0, 1, 1, 1, 0]],
])("a signal at rest spares only a clock that allows it (%s)", ([mayGoUnread, expected]) => {
  let reads = 0;
  let now = 0;
  const signal = new OnDelay({ micros: () => ++reads && now, mayGoUnread }, 1);
  const counts = [0, 0, 1, 1, 1, 1].map((input) => {
    now += 1000;
    reads = 0;
    signal.update(input);
    return reads;
  });
  expect(counts).toEqual(expected);
});
