import { expect, test } from "vitest";
import { useAdapters } from "../support/adapters";
import { runJest } from "../support/jest";

/** It runs outside the test files' sandboxes: first as a preload, and last as the teardown. */
const watcher = (driver) => `
  const { readdirSync, readlinkSync } = require("node:fs");
  const { dlopen } = process;
  process.dlopen = (module, ...rest) => {
    dlopen(module, ...rest);
    if ("${driver}" === "thread") delete module.exports.createLoopTimer;
  };
  const files = [];
  globalThis.watch = (use, file) => files.push([use, new WeakRef(file)]);
  const isTimer = (fd) => {
    try { return readlinkSync("/proc/self/fd/" + fd).includes("timerfd") } catch { return false }
  };
  module.exports = async () => {
    await new Promise((done) => setTimeout(done, 50));
    gc();
    const kept = files.filter(([, file]) => file.deref()).map(([use]) => use);
    const timers = readdirSync("/proc/self/fd").filter(isTimer).length;
    console.log(JSON.stringify({ watched: files.length, kept, timers }));
  };`;

const USES = [
  "",
  "await timers.sleep(1); await timers.sleep(1)",
  "timers.after(3_600_000, () => {}).cancel()",
  "await new Promise((done) => timers.every(1, (timer) => timer.runs > 2 && done(timer.cancel())))",
  "await createScheduler({ countSuspend: true, precise: true }).sleep(1)",
  "jest.useFakeTimers(); timers.after(1, () => {}); jest.runAllTimers()",
  'await require("@tickwork/node/timers/promises").setTimeout(1)',
  'require("@tickwork/node").setThreadPriority("normal")',
  'await (await require("@tickwork/node/output").openFile("/dev/null")).close()',
];

const testFile = (driver, use) => `
  const { createScheduler, timers } = require("@tickwork/node");
  require("node:vm").runInThisContext("watch")(${JSON.stringify(use)}, Array);
  test("uses", async () => { expect(timers.clock.name).toBe("${driver}"); ${use} });`;

test.for([29, 30].flatMap((version) => ["timerfd", "thread"].map((driver) => ({ version, driver }))))(
  "Jest $version keeps nothing of a test file that has ended, on $driver",
  ({ version, driver }, { skip }) => {
    skip(process.platform !== "linux", "it needs Linux");
    const files = Object.fromEntries(USES.map((use, index) => [`${index}.test.js`, testFile(driver, use)]));
    const { run } = useAdapters({ ...files, "watcher.js": watcher(driver) });
    // A function that V8 is optimising on another thread keeps its file for that long.
    const flags = ["--expose-gc", "--no-concurrent-recompilation", "--require=./watcher.js"];
    const withFlags = (node, ...args) => run(node, ...flags, ...args);
    const { status, stdout, stderr } = runJest(withFlags, { version }, "-i", "--globalTeardown=./watcher.js");
    expect(status, stderr).toBe(0);
    // The addon's thread has a timer's descriptor for as long as it runs.
    expect(JSON.parse(stdout)).toEqual({ watched: USES.length, kept: [], timers: 0 });
  },
);
