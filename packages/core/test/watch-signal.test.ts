import fc from "fast-check";
import { expect, test } from "vitest";
import {
  Cycle,
  Edge,
  OffDelay,
  OnDelay,
  OnOffDelay,
  Pulse,
  ScaledClock,
  Scheduler,
  VirtualClock,
  watchSignal,
} from "../src/index";
import { check, many, slow } from "./support/property";
import { nothing, thrownBy, virtual } from "./support/virtual";

const SIGNALS = Object.entries({
  OnDelay: (clock, a, _, initial) => new OnDelay(clock, a, { initial }),
  "a retentive OnDelay": (clock, a) => new OnDelay(clock, a, { retentive: true }),
  OffDelay: (clock, a, _, initial) => new OffDelay(clock, a, { initial }),
  OnOffDelay: (clock, a, b, initial) => new OnOffDelay(clock, a, b, { initial }),
  Pulse: (clock, a, _, retrigger) => new Pulse(clock, a, { retrigger }),
  Cycle: (clock, a, b, ends) => new Cycle(clock, a, b || +!a, { count: ends ? 3 : Infinity }),
  Edge: (_clock, _a, _b, initial) => new Edge(initial),
});
const settings = fc.tuple(fc.nat(8), fc.nat(8), fc.boolean());
const END = 150;

/** Edges at whole milliseconds. After one that `stalls`, the program hears nothing until a later one. */
const edgeLists = many(fc.record({ wait: fc.nat(6), level: fc.boolean(), stalls: fc.boolean() }), 20).map(
  (edges) => {
    let time = 0;
    return edges.map((edge) => {
      time += edge.wait;
      return { ...edge, time };
    });
  },
);

/** The changes of a signal that is updated at every instant, and again at each edge. */
function polled(make, initial, edges) {
  const clock = new VirtualClock();
  const signal = make(clock);
  const changes = [];
  let input = initial;
  const poll = () => {
    const output = signal.update(input);
    if (signal.rose || signal.fell) changes.push([clock.now(), output]);
  };
  for (; clock.now() <= END; clock.jump(1)) {
    poll();
    for (const { level } of edges.filter(({ time }) => time === clock.now())) {
      input = level;
      poll();
    }
  }
  return changes;
}

function watching(make) {
  const { clock, timers } = virtual();
  const signal = make(clock);
  const changes = [];
  const watch = watchSignal(timers, signal, (output) => changes.push([clock.now(), output]));
  return { clock, timers, signal, changes, watch };
}

test.for(SIGNALS)("%s, told of edges on time, changes just as when polled", slow, ([, kind]) => {
  const agrees = (given, edges) => {
    const make = (clock) => kind(clock, ...given);
    const { clock, timers, signal, changes, watch } = watching(make);
    const expected = polled(make, signal.output, edges);
    for (const { time, level } of edges) {
      clock.advance(time - clock.now());
      watch.update(level);
      expect(timers.size).toBe((signal.remaining?.() ?? Infinity) === Infinity ? 0 : 1);
    }
    clock.advance(END - clock.now());
    expect(changes).toEqual(expected);
  };
  check(fc.property(settings, edgeLists, agrees));
});

test.for(SIGNALS)("%s, told of edges late with their stamps, makes the same changes", slow, ([, kind]) => {
  const agrees = (given, edges, lateness) => {
    const make = (clock) => kind(clock, ...given);
    const { clock, signal, changes, watch } = watching(make);
    const expected = polled(make, signal.output, edges);
    let unheard = [];
    for (const [index, edge] of edges.entries()) {
      if (unheard.length) clock.jump(edge.time - clock.now());
      else clock.advance(edge.time - clock.now());
      unheard.push(edge);
      const next = edges[index + 1];
      if (edge.stalls && next) continue;
      clock.jump(Math.min(lateness, (next?.time ?? END) - clock.now()));
      for (const { level, time } of unheard) watch.update(level, time);
      unheard = [];
    }
    clock.advance(END - clock.now());
    expect(changes.map(([, output]) => output)).toEqual(expected.map(([, output]) => output));
    expect(changes.filter(([time], index) => time < expected[index][0])).toEqual([]);
  };
  check(fc.property(settings, edgeLists, fc.nat(20), agrees));
});

test.for(SIGNALS.slice(0, -1))("%s changes when remaining() says", slow, ([, kind]) => {
  const foretells = (given, edges) => {
    const clock = new VirtualClock();
    const signal = kind(clock, ...given);
    for (const { wait, level } of edges) {
      clock.jump(wait);
      signal.update(level);
    }
    const input = edges.at(-1)?.level ?? signal.output;
    const output = signal.update(input);
    const remaining = signal.remaining();
    let waited = 0;
    for (; waited < END && signal.update(input) === output; waited++) clock.jump(1);
    expect(remaining).toBe(waited < END ? waited : Infinity);
  };
  check(fc.property(settings, edgeLists, foretells));
});

test("a stamp keeps its time when the late timer runs before the edge is heard", () => {
  const { clock, changes, watch } = watching((clock) => new OnOffDelay(clock, 20, 20));
  watch.update(true);
  clock.jump(60);
  clock.advance(0);
  watch.update(false, 50);
  clock.advance(100);
  expect(changes).toEqual([
    [60, true],
    [70, false],
  ]);
});

test("an edge within a pulse that has already ended does not bring it back", () => {
  const { clock, changes, watch } = watching((clock) => new Pulse(clock, 20));
  watch.update(true);
  watch.update(false);
  clock.advance(25);
  watch.update(true, 15);
  clock.advance(100);
  expect(changes.join(" ")).toBe("0,true 20,false");
});

test("a stamp is taken as no later than now, and no earlier than the last edge", () => {
  const { clock, changes, watch } = watching((clock) => new OnOffDelay(clock, 20, 20));
  watch.update(true, 1e9);
  clock.advance(30);
  watch.update(true, 25);
  watch.update(false, 5);
  clock.advance(100);
  expect(changes.join(" ")).toBe("20,true 45,false");
});

test("stamps are on the scheduler's scale when the signal's clock has another origin", () => {
  const { clock, changes, watch } = watching(
    (clock) => new OnDelay({ micros: () => clock.micros() + 7e9 }, 20),
  );
  clock.advance(15);
  watch.update(true, 10);
  clock.advance(100);
  expect(changes).toEqual([[30, true]]);
});

test("on a clock of fractions it is never early, and does not spin", () => {
  const real = new VirtualClock();
  const clock = new ScaledClock(real, 1 / 3);
  const times = [];
  watchSignal(new Scheduler(clock), new Cycle(clock, 1, 1, { count: 50 }), () => times.push(clock.micros()));
  real.advance(400);
  expect(times.map((time) => Math.floor(time / 1000))).toEqual([...Array(100).keys()]);
});

test("a Cycle that is watched late starts from its present phase", () => {
  const { clock, timers } = virtual();
  const cycle = new Cycle(clock, 2, 3);
  clock.advance(1001);
  const times = [];
  watchSignal(timers, cycle, () => times.push(clock.now()));
  clock.advance(5);
  expect(times).toEqual([1001, 1002, 1005]);
});

test("reset and setDelay reach a watched Cycle", () => {
  const { clock, timers, signal, changes } = watching((clock) => new Cycle(clock, 2, 3, { count: 1 }));
  clock.advance(10);
  signal.reset();
  clock.advance(10);
  expect([changes.join(" "), timers.size]).toEqual(["0,true 2,false 10,true 12,false", 0]);

  const dark = watching((clock) => new Cycle(clock, 0, 4));
  dark.clock.advance(5);
  dark.signal.setDelay(1, 1);
  dark.clock.advance(4);
  expect(dark.changes.join(" ")).toBe("8,true 9,false");
});

test("a reset is reported, and an input that is still true is timed again", () => {
  const { clock, signal, changes, watch } = watching((clock) => new OnDelay(clock, 5, { retentive: true }));
  watch.update(true);
  clock.advance(10);
  signal.reset();
  clock.advance(10);
  expect(changes.join(" ")).toBe("5,true 10,false 15,true");
});

test("onChange sees the signal as it was at that change", () => {
  const { clock, timers } = virtual();
  const signal = new OnDelay(clock, 5);
  const seen = [];
  const watch = watchSignal(timers, signal, () => seen.push([signal.output, signal.rose, signal.fell]));
  watch.update(true);
  clock.jump(20);
  watch.update(false);
  expect(seen).toEqual([
    [true, true, false],
    [false, false, true],
  ]);
});

test("an onChange that throws loses no edge and no later change", () => {
  const errors = [];
  const { clock, timers } = virtual({ onError: (error) => errors.push(error) });
  const watch = watchSignal(timers, new OnOffDelay(clock, 5, 5), (output) => {
    throw `${output}@${clock.now()}`;
  });
  watch.update(true);
  clock.jump(10);
  expect(thrownBy(() => watch.update(false))).toEqual(["true@10"]);
  clock.advance(100);
  expect(errors).toEqual(["false@15"]);
});

test("an update from onChange comes after the edge under way", () => {
  const { clock, timers } = virtual();
  const changes = [];
  const watch = watchSignal(timers, new OnDelay(clock, 5), (output) => {
    if (changes.push([clock.now(), output]) === 1) watch.update(true);
  });
  watch.update(true);
  clock.jump(10);
  watch.update(false, 8);
  clock.advance(100);
  expect(changes.join(" ")).toBe("10,true 10,false 15,true");
});

test.for(["cancel", "cancelAll", "close"])("%s from onChange stops a Cycle that is catching up", (how) => {
  const { clock, timers } = virtual();
  let changes = 0;
  const watch = watchSignal(timers, new Cycle(clock, 1, 1), () => {
    changes++;
    (how === "cancel" ? watch : timers)[how]();
  });
  clock.jump(10);
  clock.advance(10);
  expect([changes, timers.size]).toEqual([1, 0]);
});

test("bad arguments throw at the call, and leave the watch as it was", () => {
  const { clock, timers, signal, changes, watch } = watching((clock) => new OnDelay(clock, 5));
  expect(() => watchSignal(clock, signal, nothing)).toThrow("timers must be a Scheduler");
  for (const wrong of [undefined, new AbortController().signal, { update: nothing }])
    expect(() => watchSignal(timers, wrong, nothing)).toThrow("signal must be an OnDelay");
  expect(() => watchSignal(timers, signal)).toThrow("onChange must be a function");
  watch.update(true);
  for (const atMs of [NaN, Infinity, "3", null, new Date()])
    expect(() => watch.update(false, atMs)).toThrow("atMs must be");
  clock.advance(5);
  expect(changes).toEqual([[5, true]]);
});
