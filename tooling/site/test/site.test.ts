import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { buildSite } from "../src/site";

const manifest = (name, exports) => JSON.stringify({ name: `@tickwork/${name}`, exports });
const example = "\n * @example\n * ```ts\n * 1;\n * ```\n ";

const files = {
  "README.md":
    "# Front\n[Not in a table](docs/a.md)\n\n| Page |\n| - |\n| [Z](docs/z.md) |\n| [A](docs/a.md) |",
  "docs/a.md": [
    "# Sound page",
    "[`Scheduler.after`](../packages/core/src/index.ts) [`index.ts`](../packages/core/src/index.ts)",
    "[a](z.md#use-of-code) ![b](b.svg)",
    "```text output\n1\n```",
  ].join("\n"),
  "docs/b.svg": "<svg/>",
  "docs/z.md": [
    "# Faulty page",
    "## Use of `code`",
    "[`Absent`](../packages/core/src/index.ts)",
    "[`Scheduler`](../packages/node/src/index.ts)",
    "[`forAdapters`](../packages/core/src/index.ts)",
    "",
    "[a](gone.md)",
  ].join("\n"),
  "packages/core/package.json": manifest("core", { ".": "./dist/index.js", "./inner": "./dist/inner.js" }),
  "packages/core/README.md": "[a](../../docs/a.md#gone)",
  "packages/core/src/index.ts": `
    interface Unexported {
      /** Readable. */ readable: number;
      excused: number;
    }
    /** Links to {@link Nowhere} and [a](lost.md).${example}*/
    export class Scheduler {
      /** Has no example. */ after(options: Unexported): Promise<void> {}
      bareMember(): void {}
      private secret(): void {}
    }
    /** Has no example. */ export function mainCall(): void {}
    export type BareName = number;
    /** @hidden */ export function forAdapters(): void {}`,
  "packages/core/src/inner.ts": "/**\n * @hidden\n * @module\n */\nexport const inner = 1;",
  "packages/node/package.json": manifest("node", { ".": "./dist/index.js", "./timers": "./dist/timers.js" }),
  "packages/node/src/index.ts": 'export * from "@tickwork/core";',
  "packages/node/src/timers.ts": `
    /** Is no main call. */ export function sideCall(): void {}
    /** Has a library's type. */ export const parse = JSON.parse;`,
};

const root = realpathSync(mkdtempSync(join(tmpdir(), "tickwork-site-")));
const read = (path) => readFileSync(join(root, "out", path), "utf8");
const list = (path) => readdirSync(join(root, "out", path)).sort();
let problems = [];

beforeAll(async () => {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  problems = await buildSite(root, join(root, "out"));
});

afterAll(() => rmSync(root, { recursive: true }));

const faults = [
  /index.ts:\d+: BareName has no doc comment/,
  /index.ts:\d+: Scheduler.bareMember has no doc comment/,
  /mainCall is a main call, and has no @example/,
  /Scheduler.after is a main call, and has no @example/,
  /z.md:3: .* declares no documented Absent/,
  /z.md:4: .* declares no documented Scheduler/,
  /z.md:5: .* declares no documented forAdapters/,
  /z.md:7: broken link gone.md/,
  /README.md:1: broken link .*#gone/,
  /index.ts:6: broken link lost.md/,
  /Failed to resolve link to "Nowhere"/,
];

test.each(faults)("reports %s", (fault) => {
  expect(problems).toContainEqual(expect.stringMatching(fault));
});

test("reports nothing else", () => {
  expect(problems.filter((problem) => !faults.some((fault) => fault.test(problem)))).toEqual([]);
});

test("orders the guide by the README's tables, and names its pages by their headings", () => {
  expect(read("modules.html")).toMatch(/Faulty page.*Sound page/s);
});

test("links a page to the reference, to a heading and to an image, and captions its output", () => {
  const page = read("documents/Sound_page.html");
  expect(page).toContain('href="../classes/_tickwork_core.Scheduler.html#after"');
  expect(page).toContain('href="Faulty_page.html#use-of-code"');
  expect(read("documents/Faulty_page.html")).toContain('id="use-of-code"');
  expect(page).toContain('src="../media/b.svg"');
  expect(page).toContain(">Output</p>");
});

test("documents a re-exported name once, and leaves out what is hidden", () => {
  expect(list("modules")).toEqual([
    "_tickwork_core.html",
    "_tickwork_node.html",
    "_tickwork_node_timers.html",
  ]);
  expect(list("functions")).toEqual(["_tickwork_core.mainCall.html", "_tickwork_node_timers.sideCall.html"]);
  expect(read("modules/_tickwork_node.html")).toMatch(/all of <a href="_tickwork_core.html"/);
});

test("shows the members of a type that is not exported", () => {
  expect(read("interfaces/_tickwork_core.Unexported.html")).toContain("Readable.");
});

test("leaves out the comment that comes with a library's type", () => {
  const page = read("variables/_tickwork_node_timers.parse.html");
  expect(page).toContain("reviver");
  expect(page).not.toContain("JavaScript Object Notation");
});
