import { bundleSize } from "@tickwork/release/bundle-size";
import { expect, test } from "vitest";

test.each([
  ["Stopwatch alone", 1024, 'export { Stopwatch } from "@tickwork/core";'],
  ["Scheduler", 5.25 * 1024, 'export { Scheduler } from "@tickwork/core";'],
])("%s is under %i bytes", (name, limit, source) => {
  const bytes = bundleSize(source);
  console.log(`${name}: ${bytes} bytes, minified and gzipped`);
  expect(bytes).toBeLessThan(limit);
});
