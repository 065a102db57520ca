import { MissingRuntimeError } from "@tickwork/runtimes/host";
import { runHosts } from "@tickwork/runtimes/run-hosts";
import { expect, test } from "vitest";

const ran = (runtime, more) => ({
  runtime,
  version: "1.0",
  driver: "setTimeout",
  passed: 3,
  failed: 0,
  skipped: 1,
  ...more,
});

const host = (runtime, ...steps) => ({
  runtime,
  async *run() {
    for (const step of steps) {
      if (step instanceof Error) throw step;
      yield step;
    }
  },
});

async function run(hosts, args = [], ci = false) {
  const printed = [];
  const code = await runHosts(hosts, args, { ci, print: (line) => printed.push(line) });
  return { code, text: printed.join("\n"), last: printed.at(-1) };
}

test("ends with the table and the totals", async () => {
  const { code, text } = await run([
    host("a", ran("A"), ran("A2", { model: true })),
    host("b", { runtime: "B", notRun: "not installed", optional: true }),
  ]);
  expect(code).toBe(0);
  expect(text.split("\n").slice(-6)).toEqual([
    "runtime     version  driver      passed  failed  skipped",
    "A           1.0      setTimeout       3       0        1",
    "A2 (model)  1.0      setTimeout       3       0        1",
    "B           not run: not installed",
    "",
    "6 passed, 0 failed, 3 skipped",
  ]);
});

test("a failed case is shown and fails the run", async () => {
  const result = await run([host("a", ran("A", { failed: 1, failures: ["fired early"] }))]);
  expect(result).toMatchObject({ code: 1, last: "3 passed, 1 failed, 1 skipped" });
  expect(result.text).toContain("fired early");
});

test("a host that throws fails, and the next still runs", async () => {
  const result = await run([host("a", ran("A"), new Error("crashed")), host("b", ran("B"))]);
  expect(result).toMatchObject({ code: 1, last: "6 passed, 1 failed, 2 skipped" });
  expect(result.text).toContain("crashed");
});

test.each([
  { args: [], ci: false, code: 0 },
  { args: [], ci: true, code: 1 },
  { args: ["a"], ci: false, code: 1 },
])("a missing runtime: %o", async ({ args, ci, code }) => {
  const result = await run([host("a", ran("A"), new MissingRuntimeError("no binary"))], args, ci);
  expect(result.code).toBe(code);
  expect(result.text).toContain("not run: no binary");
});

test("an optional runtime may be missing in CI, unless nothing ran", async () => {
  const missing = { runtime: "B", notRun: "not installed", optional: true };
  expect((await run([host("a", ran("A"), missing)], [], true)).code).toBe(0);
  expect((await run([host("a", missing)], ["a"])).code).toBe(1);
});

test("a flag selects its host in place of the others", async () => {
  const onPort = {
    runtime: "a",
    options: { port: { type: "string" } },
    selectedBy: "port",
    async *run({ flags }) {
      yield ran(`board at ${flags.port}`);
    },
  };
  const hosts = [host("a", ran("engine")), onPort];
  const { text } = await run(hosts, ["a", "--port", "COM3"]);
  expect(text).toContain("board at COM3");
  expect(text).not.toContain("engine");
  for (const args of [[], ["a"]]) expect((await run(hosts, args)).text).not.toContain("board");
});

test.each([
  [["c"], 'Unknown runtime "c": expected one of a, b'],
  [["a", "--fast"], "Unknown option '--fast'"],
])("refuses %o", async (args, message) => {
  const { code, text } = await run([host("a"), host("b")], args);
  expect(code).toBe(2);
  expect(text).toContain(message);
});
