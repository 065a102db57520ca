import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { findBun, findCurrentNode, findDeno } from "@tickwork/runtimes/binaries";
import { describe, expect, test } from "vitest";
import { useAdapters } from "../support/adapters";
import { JESTS, runJest } from "../support/jest";

const require = createRequire(import.meta.url);
const cases = readFileSync(new URL("./fake-timer-cases.cjs", import.meta.url), "utf8");
const sinon = require.resolve("@sinonjs/fake-timers");
const vitest = require.resolve("vitest/package.json").replace("package.json", "vitest.mjs");

/** The controls of Jest, and of the tools that copy its names. */
const likeJest = (tool, more = "") => `{
  install: () => ${tool}.useFakeTimers(),
  uninstall: () => ${tool}.useRealTimers(),
  advance: (ms) => ${tool}.advanceTimersByTime(ms),
  runPending: () => ${tool}.runOnlyPendingTimers(),
  next: () => ${tool}.advanceTimersToNextTimer(),
  count: () => ${tool}.getTimerCount(),
  clear: () => ${tool}.clearAllTimers(),
  ${more}
}`;
const asyncAndSpy = (tool) =>
  `advanceAsync: (ms) => ${tool}.advanceTimersByTimeAsync(ms), spy: ${tool}.spyOn`;

const SINON = `{
  install() { this.clock = require(${JSON.stringify(sinon)}).install({ toNotFake: ["nextTick", "queueMicrotask"] }); },
  uninstall() { this.clock.uninstall(); },
  advance(ms) { this.clock.tick(ms); },
  advanceAsync(ms) { return this.clock.tickAsync(ms); },
  runPending() { this.clock.runToLast(); },
  next() { this.clock.next(); },
  count() { return this.clock.countTimers(); },
  clear() { this.clock.reset(); },
}`;

const nodeTest = (options) => `{
  install: () => mock.timers.enable(${options}),
  uninstall: () => mock.timers.reset(),
  advance: (ms) => mock.timers.tick(ms),
  runPending: () => mock.timers.runAll(),
  startsAtDate: ${options !== ""},
}`;

const DRIVERS = [undefined, { native: false }, { precise: true }];

/** A test file's text: the cases on each adapter and driver, which are loaded before the fakes or under them. */
function program(head, fakes, adapters, loads) {
  return `${head}
    const fakes = ${fakes};
    const defineCases = require("./cases.cjs");
    if (${loads === "under"}) fakes.install();
    for (const adapter of ${JSON.stringify(adapters)}) {
      for (const options of ${JSON.stringify(DRIVERS)}) {
        defineCases(test, adapter + " " + JSON.stringify(options), require("@tickwork/" + adapter), fakes, options);
      }
    }
    if (${loads === "under"}) fakes.uninstall();`;
}

function expectPassed({ status, stdout, stderr }, summary) {
  expect(status, stdout + stderr).toBe(0);
  const passed = Number((stdout + stderr).match(summary)?.[1]);
  expect(passed).toBeGreaterThan(DRIVERS.length * 9);
}

describe.each(["before", "under"])("imported %s the fakes", (loads) => {
  const project = (file, head, fakes, adapters = ["node", "browser"]) =>
    useAdapters({ "cases.cjs": cases, [file]: program(head, fakes, adapters, loads) });
  const NODE_TEST = 'const { mock, test } = require("node:test");';
  const underNodeTest = (node, fakes) => {
    const { run } = project("a.test.cjs", NODE_TEST, fakes);
    expectPassed(run(node, "--test-reporter=tap", "a.test.cjs"), /# pass (\d+)/);
  };

  test.each(JESTS)("Jest $version in $environment", (jest) => {
    const { run } = project("a.test.js", "", likeJest("jest", asyncAndSpy("jest")));
    expectPassed(runJest(run, jest), /Tests: +(\d+) passed/);
  });

  test("Vitest", () => {
    const head = 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);';
    const { run } = project("a.test.mjs", head, likeJest("vi", asyncAndSpy("vi")));
    expectPassed(run(process.execPath, vitest, "run", "--globals", "--no-color"), /Tests +(\d+) passed/);
  });

  test("@sinonjs/fake-timers", () => underNodeTest(process.execPath, SINON));

  test("node:test", () => underNodeTest(process.execPath, nodeTest("")));

  test("node:test on the newest Node, with a date", () =>
    underNodeTest(findCurrentNode(), nodeTest("{ now: Date.UTC(2030, 0) }")));

  test("Bun", () => {
    const { run } = project("a.test.cjs", 'const { jest, test } = require("bun:test");', likeJest("jest"));
    expectPassed(run(findBun(), "test", "--no-install"), /(\d+) pass/);
  });

  test("@sinonjs/fake-timers on Deno", () => {
    const { run } = project("a.test.cjs", "const { test } = Deno;", SINON, ["deno"]);
    expectPassed(run(findDeno(), "test", "--no-check", "--allow-all", "a.test.cjs"), /(\d+) passed/);
  });
});
