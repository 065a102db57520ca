import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { checkExamples } from "../src/check-examples";

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const printsTwoSeconds = fence("ts", 'import { seconds } from "@tickwork/core";\nconsole.log(seconds(2));');

const sound = {
  "stated-output": `${printsTwoSeconds}It prints:\n${fence("text output", "2000")}`,
  "hidden-code": `<!-- given:\nconst pin = 3;\n-->\n${fence("ts", "console.log(pin);")}`,
  "shared-code": `<!-- given: #pins -->\n${fence("ts", "console.log(pin);")}# Pins\n${fence("ts", "const pin = 3;")}`,
  "not-run": fence("ts no-run", "process.exit(1);"),
  endless: fence("ts endless", "setInterval(() => {}, 100);"),
  browser: fence("ts browser", "document.title = String(await navigator.serial.getPorts());"),
  deno: fence("ts deno", "Deno.exit(1);"),
  moddable: fence("js moddable", 'import Timer from "timer";\nTimer.set(() => trace(device.pin), 1);'),
  espruino: fence("js espruino", "print(getTime());"),
};

const broken = {
  "wrong-output": [printsTwoSeconds + fence("text output", "2"), 1, /printed:\n2000/],
  "stray-output": [fence("text output", "2"), 1, /output of no example/],
  "unchecked-output": [fence("ts no-run", "1;") + fence("text output", "2"), 1, /cannot be checked/],
  "wrong-type": [`<!-- given: let n = 1; -->\n${fence("ts no-run", 'n++;\nn = "";')}`, 4, /not assignable/],
  "wrong-call": [
    fence("js no-run", 'import { days } from "@tickwork/core";\ndays("1");'),
    3,
    /not assignable/,
  ],
  "wrong-platform": [fence("ts browser", "process.exit();"), 2, /Cannot find name 'process'/],
  throws: [fence("ts", 'throw new Error("boom");'), 1, /boom/],
  "fails-in-vitest": [
    fence("ts", 'import { expect, test } from "vitest";\ntest("t", () => expect(1).toBe(2));'),
    1,
    /expected 1 to be 2/,
  ],
  "unknown-word": [fence("ts skip", "1;"), 1, /unknown word "skip"/],
};

const source = [
  "const glob = 'src/**/*.ts';",
  "/**",
  " * @example",
  " * ```ts no-run",
  ' * const n: number = "";',
  " * ```",
  " */",
].join("\n");

const root = mkdtempSync(join(tmpdir(), "tickwork-docs-"));
const problems = [];
const problemsOf = (name) => problems.filter(({ path }) => path === `${name}.md`);

beforeAll(() => {
  const pages = [...Object.entries(sound), ...Object.entries(broken).map(([name, [text]]) => [name, text])];
  for (const [name, text] of pages) writeFileSync(join(root, `${name}.md`), text);
  writeFileSync(join(root, "source.ts"), source);
  const report = checkExamples(root, [...pages.map(([name]) => `${name}.md`), "source.ts"]);
  problems.push(...report.problems);
}, 300_000);

afterAll(() => rmSync(root, { recursive: true }));

test.each(Object.keys(sound))("accepts %s", (name) => {
  expect(problemsOf(name)).toEqual([]);
});

test.each(Object.entries(broken))("reports %s", (name, [, line, message]) => {
  expect(problemsOf(name)).toEqual([{ path: `${name}.md`, line, message: expect.stringMatching(message) }]);
});

test("reports an example in a doc comment at its line in the source", () => {
  expect(problems.filter(({ path }) => path === "source.ts")).toEqual([
    { path: "source.ts", line: 5, message: expect.stringMatching(/not assignable/) },
  ]);
});
