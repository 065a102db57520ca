import { expect, test } from "vitest";
import { useAdapters } from "../support/adapters";
import { runJest } from "../support/jest";

const forgets = (options) => `
  const timers = require("@tickwork/node").createScheduler(${options});
  test("tidy", () => timers.sleep(1));
  test("forgetful", () => {
    timers.after(60_000, () => {});
  });`;
const TIDY = `
  const { timers } = require("@tickwork/node");
  test("tidy", async () => {
    timers.after(60_000, () => {}).cancel();
    await timers.sleep(1);
    timers.after(60_000, () => {}).unref();
  });`;

function report(version, source) {
  const { run } = useAdapters({ "a.test.js": source });
  const { status, stdout, stderr } = runJest(run, { version }, "--detectOpenHandles", "--forceExit");
  expect(status, stderr).toBe(0);
  return stdout + stderr;
}

test.each([29, 30].flatMap((version) => ["{}", "{ native: false }"].map((options) => [version, options])))(
  "Jest %i's --detectOpenHandles points at a forgotten timer, with %s",
  (version, options) => {
    const text = report(version, forgets(options));
    expect(text).toContain("open handle");
    expect(text).toMatch(/a\.test\.js:5:/);
  },
);

test.each([29, 30])("Jest %i reports no timer that has ended or is unref'd", (version) => {
  expect(report(version, TIDY)).not.toContain("open handle");
});
