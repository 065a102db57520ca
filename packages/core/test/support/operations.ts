import fc from "fast-check";
import { many, micros } from "./property";

const toMs = (micros) => micros / 1000;
const weighted = (...choices) => fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const op = (type, fields = {}) =>
  fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

/** A few shared values make ties, and the rest run from a microsecond to days. */
const shared = fc.constantFrom(1, 2, 5, 10, 10, 20);
const period = weighted(
  [6, shared],
  [3, micros(12).map((n) => toMs(n + 1))],
  [1, fc.constantFrom(1000 / 60, 1 / 3, 0.0015, Infinity)],
);
const delay = weighted([6, period], [1, fc.constantFrom(0, 0, -3)]);
const elapsed = weighted([8, shared.map((ms) => ms * 1000)], [3, micros(5)], [1, micros(12)]);
/** Picks a timer, modulo how many there are. In a callback, undefined is the callback's own. */
const target = maybe(fc.nat(9999));

const change = weighted(
  [
    6,
    op("call", {
      target,
      method: fc.constantFrom("cancel", "pause", "resume", "resume", "restart", "fire", "ref", "unref"),
    }),
  ],
  [1, op("restart", { target, ms: period })],
  [1, op("setPeriod", { target, ms: period })],
  [1, op("setCount", { target, count: fc.nat(3) })],
  [1, op("stall", { micros: elapsed })],
);

/** A timer, with what each of its first runs does. */
function create(inner) {
  const end = weighted([6, fc.constant("return")], [1, fc.constant("throw")], [2, fc.constant("promise")]);
  const run = fc.record({ operations: fc.array(inner, { maxLength: 3 }), end, wait: maybe(delay) });
  const common = {
    script: fc.array(run, { maxLength: 3 }),
    signal: fc.nat(7),
    ref: fc.constantFrom(undefined, true, false),
  };
  const missed = fc.constantFrom(undefined, "skip", "burst", "delay");
  return weighted(
    [3, op("after", { ...common, ms: delay })],
    [1, op("at", { ...common, micros: fc.oneof(elapsed, fc.constant(-2000)) })],
    [3, op("every", { ...common, ms: period, missed, count: maybe(fc.nat(4)), immediate: fc.boolean() })],
    [1, op("every", { ...common, ms: period, missed, delay })],
    [2, op("task", { ...common, ms: delay, from: fc.constantFrom(undefined, "deadline", "finish") })],
  );
}

const sweeping = fc.oneof(op("cancelAll"), op("abort", { signal: fc.nat(1) }));
const settle = op("settle", { target: fc.nat(9999), rejects: fc.boolean(), wait: maybe(delay) });
/** Lets time pass. Each wake is out by the next of `errors`, in microseconds. */
const wait = op("wait", {
  micros: elapsed,
  errors: fc.array(fc.constantFrom(0, 0, 0, -1, 1, -700, 700, 35_000), { minLength: 1 }),
});

export const fewTimers = many(
  weighted(
    [10, create(weighted([20, change], [4, create(change)], [1, sweeping]))],
    [12, change],
    [12, wait],
    [5, settle],
    [2, op("spuriousWake")],
    [3, op("tick")],
    [1, sweeping],
  ),
  60,
);

const crowd = create(weighted([5, change], [1, create(change)]));
const churn = weighted([10, crowd], [40, change], [1, wait], [10, settle]);

/** Makes `size` timers, and then does as many things to them. */
export const crowdOf = (size) =>
  fc.tuple(many(crowd, size, size), many(churn, size, size)).map((phases) => phases.flat());

const close = weighted([3, shared], [3, fc.integer({ min: 8000, max: 12_000 }).map(toMs)], [1, delay]);
const plainRun = fc.record({
  operations: weighted(
    [8, fc.constant([])],
    [1, fc.array(fc.oneof(change, create(change)), { maxLength: 2 })],
  ),
  end: weighted([20, fc.constant("return")], [1, fc.constantFrom("throw", "promise")]),
  wait: maybe(delay),
});
const plain = op("after", { ms: close, script: fc.array(plainRun, { maxLength: 2 }) });
const plainChurn = weighted(
  [60, plain],
  [100, op("call", { target, method: fc.constantFrom("restart", "restart", "cancel") })],
  [40, op("stall", { micros: fc.constantFrom(1, 3, 0.25, 20.5) })],
  [3, op("restart", { target, ms: period })],
  [5, fc.oneof(change, crowd, settle)],
  [1, op("wait", { micros: fc.nat(6000), errors: fc.constant([0, -1, 700]) })],
);

/** A server's load: one-shots with no options and delays close together, restarted and cancelled as time passes. */
export const oneShotsOf = (size) =>
  fc.tuple(many(plain, size, size), many(plainChurn, 3 * size, 3 * size)).map((phases) => phases.flat());
