import { bundleSize } from "@tickwork/release/bundle-size";
import { expect, test } from "vitest";

test.each([
  ["clock, Countdown", 3 * 1024],
  ["timers", Math.round(7.55 * 1024)],
])("a page that imports { %s } gains at most %i bytes", (names, limit) => {
  const bytes = bundleSize(`export { ${names} } from "@tickwork/browser";`);
  console.log(`${names} in a page: ${bytes} bytes, minified and gzipped`);
  expect(bytes).toBeLessThanOrEqual(limit);
});
