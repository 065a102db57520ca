import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const node = (...args) => spawnSync(process.execPath, args, { encoding: "utf8" });

/** Runs a step for each of `programs`, and gives the summary's lines without their times. */
function summarise(programs) {
  const steps = Object.entries(programs).map(([name, source]) => ({
    name,
    command: process.execPath,
    args: ["-e", source],
  }));
  const source = `
    import { runTests } from "${new URL("../src/run-tests.mjs", import.meta.url)}";
    console.log(await runTests(${JSON.stringify(steps)}, {}));`;
  const [, summary] = node("--input-type=module", "-e", source).stdout.split("=== Summary ===\n");
  return summary
    .replace(/ +\d+ s /g, "")
    .trim()
    .split("\n");
}

test("sums Vitest's totals and plain ones, and goes on after a failure", () => {
  const lines = summarise({
    a: `console.log(" Test Files  1 failed (1)\\n      Tests  \\x1b[31m2 failed\\x1b[39m | 3 passed (5)"); process.exit(1)`,
    b: `console.log("      Tests  4 passed | 1 skipped (5)\\n1 skipped: no board\\n2 skipped: no board\\n10 passed, 0 failed, 2 skipped")`,
  });
  expect(lines).toEqual([
    "FAIL a 3 passed, 2 failed, 0 skipped",
    "ok   b 14 passed, 0 failed, 3 skipped",
    "",
    "3 skipped: no board",
    "",
    "17 passed, 2 failed, 3 skipped",
    "false",
  ]);
});

test("a step that crashes, or reports nothing, has failed", () => {
  const lines = summarise({ a: `console.log("      Tests  4 passed (4)"); process.exit(1)`, b: "0" });
  expect(lines.slice(-2)).toEqual(["4 passed, 2 failed, 0 skipped", "false"]);
});

test("a run with no failure succeeds", () => {
  expect(summarise({ a: `console.log("1 passed, 0 failed, 0 skipped")` }).at(-1)).toBe("true");
});

test("a skip with no reason fails the run", () => {
  const lines = summarise({ a: `console.log("1 skipped: no board\\n4 passed, 0 failed, 3 skipped")` });
  expect(lines).toContainEqual(expect.stringMatching(/^2 skipped: NO REASON GIVEN/));
  expect(lines.slice(-2)).toEqual(["4 passed, 1 failed, 3 skipped", "false"]);
});

test("an unknown package is refused, with the known ones", () => {
  const { status, stderr } = node(fileURLToPath(new URL("../../run.mjs", import.meta.url)), "test", "nod");
  expect(status).toBe(2);
  expect(stderr).toMatch(/^Unknown package "nod": expected one of .*core, .*node, .*jitter/);
});
