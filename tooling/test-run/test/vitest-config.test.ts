import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { readSkips } from "../src/skips.mjs";

const root = fileURLToPath(new URL("../../..", import.meta.url));

/** What Vitest prints for `files` under the root's configuration. */
function runVitest(files, tier) {
  const cwd = mkdtempSync(join(tmpdir(), "tickwork-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const args = ["run", "--globals", "--reporter=dot", `--config=${root}vitest.config.ts`];
  const options = { cwd, env: { ...process.env, TEST_TIER: tier }, encoding: "utf8", timeout: 50_000 };
  return spawnSync(process.execPath, [`${root}node_modules/vitest/vitest.mjs`, ...args], options).stdout;
}

test.each([
  ["quick", ["from a"]],
  ["wide", ["from b"]],
  [undefined, ["from a", "from b"]],
])("with TEST_TIER %s, the reasons are %j", (tier, reasons) => {
  const files = {
    "a.test.ts": 'test("a", ({ skip }) => skip("from a"));',
    "b.wide.test.ts": 'test("b", ({ skip }) => skip("from b"));',
  };
  expect(readSkips(runVitest(files, tier)).sort()).toEqual(reasons);
});

test("a test that is skipped with no reason is named", () => {
  const output = runVitest({ "a.test.ts": 'test.skip("forgotten", () => {});' });
  expect(readSkips(output)).toEqual([]);
  expect(output).toContain("Skipped with no reason: a.test.ts > forgotten");
});
