import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compare } from "../src/compare";
import { CALLS, FEATURES } from "../src/features";
import { readFlags } from "../src/flags";
import { programs } from "../src/grammar";
import { loadCommit, loadCore } from "../src/load-core";
import { findLacking } from "../src/probes";
import { report } from "../src/report";
import { trace } from "../src/trace";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const core = loadCore(root);
const search = { seed: 1, programs: 200, calls: [...CALLS], without: [] };

test("a core does not differ from itself", async () => {
  expect(await compare(core, loadCore(root), search)).toEqual([]);
});

test("a planted fault is found and shrunk, and can be put aside", async () => {
  const faulty = { ...core, debounce: (timers, ms, ...rest) => core.debounce(timers, ms || 1, ...rest) };
  const narrow = { ...search, calls: ["debounce"] };
  const [first] = report(await compare(core, faulty, narrow));
  expect(first.replace(/^\d+/, "n")).toBe(`n × debounce+zero
   1  timers = new Scheduler(clock)
   2  limited = debounce(timers, 0, fn(1))
   3  limited?.(2)
   4  await clock.advanceAsync(50)
   -  at 0: 1 runs with 2
   -  (end)
   +  at 1: 1 runs with 2
   +  (end)`);
  expect(await compare(core, faulty, { ...narrow, without: [["zero"]] })).toEqual([]);
  expect(await compare(core, faulty, { ...narrow, without: [["debounce", "zero"]] })).toEqual([]);
});

// A misspelt name would throw alike on both cores, and so hide whatever it was meant to try.
test("programs use every feature, and no name that does not exist", async () => {
  const sample = fc.sample(programs(new Set()), { seed: 1, numRuns: 1000, unbiased: true });
  expect(new Set(sample.flatMap(({ uses }) => uses))).toEqual(new Set(FEATURES));
  for (const { text } of sample)
    expect((await trace(core, text)).join(), text).not.toMatch(/(Reference|Type)Error/);
});

test("a trace has unhandled rejections", async () => {
  expect(await trace(core, `Promise.reject(new Error("lost"))`)).toEqual([
    "unhandled rejection: Error: lost",
  ]);
});

test("probes find a missing export and an ignored option", async () => {
  const { atDate: _, ...older } = core;
  older.throttle = (timers, ms, fn) => core.throttle(timers, ms, fn);
  expect(await findLacking(older)).toEqual(["atDate", "throttleLeading"]);
});

test("bad arguments are refused by name", () => {
  expect(() => readFlags([])).toThrow("Name one commit");
  expect(() => readFlags(["main", "--programs", "0"])).toThrow("--programs must be a whole number from 1");
  expect(() => readFlags(["main", "--without", "throttle+nil"])).toThrow('--without does not take "nil"');
  expect(() => loadCommit(root, "no-such-commit")).toThrow('Could not load the core of "no-such-commit"');
});
