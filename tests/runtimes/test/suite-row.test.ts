import { inBrowser } from "@tickwork/runtimes/browser-place";
import { chromiumVisitor, launchChromium } from "@tickwork/runtimes/chromium";
import { measurePrecision } from "@tickwork/runtimes/precision";
import { inProcess } from "@tickwork/runtimes/process-place";
import { suiteRow } from "@tickwork/runtimes/suite-row";
import { expect, onTestFinished, test } from "vitest";

const onNode = (driver, preload = "") =>
  suiteRow({
    runtime: "Node",
    driver,
    place: () =>
      inProcess({
        command: process.execPath,
        args: ["--import", `data:text/javascript,${encodeURIComponent(preload)}`],
        adapter: "node",
        without: ["prebuilds"],
      }),
  });

test("a row fails when it ran on another driver than it is meant to test", async () => {
  const row = await onNode("timerfd");
  expect(row).toMatchObject({ failed: 1, failures: ["expected the timerfd driver, got setTimeout"] });
});

test("a row fails when its process ends before the closing line, even with exit code 0", async () => {
  const preload = "const { log } = console; console.log = (l) => /^ok 3 /.test(l) ? process.exit() : log(l);";
  const row = await onNode("setTimeout", preload);
  expect(row).toMatchObject({ passed: 2, failed: 1, failures: ["no closing line after case 2"] });
});

test("a row fails when its process passes every case and then exits badly", async () => {
  const row = await onNode("setTimeout", "process.exitCode = 3;");
  expect(row).toMatchObject({ failed: 1, failures: ["the process ended with exit code 3"] });
});

test.each([false, true])(
  "a row fails on an uncaught error in a browser (in a worker: %s)",
  async (inWorker) => {
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const prelude = 'throw new Error("broken");';
    const place = () => inBrowser(chromiumVisitor(browser), { prelude, inWorker });
    const row = await suiteRow({ runtime: "Chromium", place });
    expect(row.failures).toContain("uncaught: Uncaught Error: broken");
  },
);

test.each(["deno", "chromium"])(
  "the precision script measures %s, where no wait is early",
  async (runtime) => {
    const { results } = await measurePrecision({ runtime, delayMs: 0.5, samples: 50 });
    const { setTimeout, ...ours } = results;
    expect(Object.keys(ours)).toEqual(["tickwork", "precise", "fallback"]);
    for (const { early } of Object.values(ours)) expect(early).toBe(0);
    for (const { median, p90, p99, worst } of [setTimeout, ...Object.values(ours)]) {
      expect([median <= p90, p90 <= p99, p99 <= worst]).toEqual([true, true, true]);
    }
  },
);
