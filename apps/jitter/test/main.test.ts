import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { timers } from "@tickwork/node";
import { expect, test } from "vitest";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const jitter = (...args) => spawnSync(process.execPath, [main, ...args], { encoding: "utf8" });

test("--json prints only JSON, from all six timers", () => {
  const { status, stdout, stderr } = jitter("--json", "--period", "2000 µs", "--duration=0.1s");
  expect(status).toBe(0);
  expect(stderr).toContain("Measuring Tickwork precise (3 of 6)");

  const { periodMs, durationMs, results } = JSON.parse(stdout);
  expect([periodMs, durationMs]).toEqual([2, 100]);
  expect(results).toMatchObject([
    { name: "setInterval" },
    { name: "Tickwork", driver: timers.clock.name, early: 0 },
    { name: "Tickwork precise", driver: timers.clock.name, early: 0 },
    { name: "busy setInterval" },
    { name: "busy Tickwork", driver: timers.clock.name, early: 0 },
    { name: "busy output", driver: timers.clock.name, early: 0 },
  ]);
  for (const { runs, histogram } of results) expect(histogram.reduce((a, b) => a + b)).toBe(runs);
  for (const { runs, missed } of results.filter(({ driver }) => driver !== "libuv"))
    expect(runs + missed).toBeGreaterThanOrEqual(49);
});

test("prints a table and a histogram, with no escape codes in a pipe", () => {
  const { status, stdout, stderr } = jitter("--duration", "20ms");
  expect(status).toBe(0);
  expect(stdout).toMatch(/runs +median +p99 +worst +early +missed +drift +CPU\nsetInterval /);
  expect(stdout).toMatch(/late by +busy setInterval +busy Tickwork +busy output\n/);
  expect(stdout).toContain("█");
  expect(stdout + stderr).not.toContain("\x1b");
});

/** The app and its children, after `source` has run in each. */
function jitterAfter(source, ...args) {
  const preload = `--import=data:text/javascript,${encodeURIComponent(source)}`;
  return spawnSync(process.execPath, [preload, main, "--duration=20ms", ...args], { encoding: "utf8" });
}

const noAddon = `Object.defineProperty(process, "platform", { value: "aix" })`;

test("on the fallback, it says why", () => {
  expect(jitterAfter(noAddon).stdout).toMatch(/not in use: the addon cannot be used: .*this is aix\.\n$/);
});

test.each(["--priority=high", "--native"])("%s that cannot be had gets one line and exit code 1", (flag) => {
  const { status, stdout, stderr } = jitterAfter(noAddon, flag);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toMatch(/^jitter: .*this is aix\n$/);
});

test("--load starts spinners, and --priority reaches each timer", ({ skip }) => {
  skip(timers.clock.name === "setTimeout", "it needs the addon");
  // The addon's own call is replaced, since this machine may not grant the level.
  const spy = `
    const role = process.argv[1].match(/(\\w+)\\.js$/)?.[1] ?? "output";
    if (role === "spinner") console.error("spinner");
    const { dlopen } = process;
    process.dlopen = (module, path) => {
      dlopen(module, path);
      module.exports.setPriority = (level) => console.error(role + level);
    };`;
  const { status, stdout, stderr } = jitterAfter(spy, "--load", "2", "--priority", "high");
  expect(status).toBe(0);
  expect(stdout).toContain("at high priority, beside 2 spinning processes");
  expect(stderr.match(/^(spinner|child\d)/gm).join()).toBe(`spinner,spinner${",child1".repeat(6)}`);
});

test.each(["--help", "-h"])("%s lists the flags", (flag) => {
  const help = expect.stringMatching(/--period.*--duration.*--priority.*--load.*--native.*--json.*--help/s);
  expect(jitter(flag)).toMatchObject({ status: 0, stdout: help, stderr: "" });
});

test.each([
  [["--speed"], "unknown flag --speed"],
  [["fast"], 'unexpected argument "fast"'],
  [["--json=yes"], "--json takes no value"],
  [["--priority", "max"], '--priority must be normal, high or realtime, got "max"'],
  [["--priority"], "--priority must be"],
  [["--load", "1.5"], '--load must be a whole number from 0 to 256, got "1.5"'],
  [["--load", "-1"], "--load must be"],
  [["--load", "1000"], "--load must be"],
  [["--period"], "--period needs a time"],
  [["--period", "--json"], "--period needs a time"],
  [["--period", "1:30"], "ambiguous"],
  [["--period", "so\non"], '--period: duration "so on"'],
  [["--period", "0"], "--period must be from 1µs"],
  [["--period", "-5"], "--period must be from 1µs"],
  [["--duration", "Infinity"], "--duration must be from 1µs"],
  [["--period", "5s"], "--duration (2s) must be at least --period (5s)"],
  [["--period", "1us", "--duration", "1h"], "at most 10,000,000 times"],
])("%j gets one line and exit code 2", (args, cause) => {
  const { status, stdout, stderr } = jitter(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(/^jitter: .+\n$/);
  expect(stderr).toContain(cause);
});
