import { expect, test } from "vitest";
import { formatReport, formatTime } from "../src/report";

const result = {
  name: "Tickwork",
  driver: "timerfd",
  runs: 1000,
  medianMs: 0.035,
  p99Ms: 0.12,
  worstMs: 2.54,
  early: 0,
  missed: 2,
  driftMs: 0.04,
  cpuPercent: 3,
  histogram: [0, 999, 1],
};
const report = {
  node: "20.19.0",
  platform: "linux-x64",
  periodMs: 1,
  durationMs: 1000,
  priority: "normal",
  load: 0,
  fallbackReason: null,
  bucketLimitsMs: [0, 1],
  results: [result],
};

test("puts each figure under its heading, and shows even one slow run", () => {
  expect(formatReport(report)).toContain(`
          runs  median     p99   worst  early  missed  drift   CPU
Tickwork  1000   35 µs  120 µs  2.5 ms      0       2  40 µs  3.0%

late by  Tickwork
  early  │
 < 1 ms  │██████████████ 100%
 ≥ 1 ms  │▏ <1%
`);
});

test("says when a timer was at a disadvantage", () => {
  expect(formatReport(report)).not.toMatch(/whole milliseconds|not in use/);
  expect(formatReport({ ...report, periodMs: 16.667 })).toContain("treats this period as 16ms");
  expect(formatReport({ ...report, periodMs: 0.25 })).toContain("treats this period as 1ms");
  expect(formatReport({ ...report, fallbackReason: "no addon" })).toContain("not in use: no addon.");
});

test("chooses the unit after rounding", () => {
  expect([0.0001, 0.9996, -12.3, 1500].map(formatTime)).toEqual(["0.1 µs", "1 ms", "-12 ms", "1.5 s"]);
});
