import { beforeEach, describe, expect, test } from "vitest";
import { buildEspruinoModule, espruinoEngines, NO_ESPRUINO } from "../src/espruino";

const build = (contents) =>
  buildEspruinoModule("sample", undefined, { stdin: { contents, loader: "ts", resolveDir: "." } });

// Espruino gets each of these wrong, or refuses it, as it is written.
const SAMPLES = {
  "several exports": ["export const a = 1, b = 2; export const run = () => [a, b];", [1, 2]],
  "closures in a loop": [
    "export function run() { const fs = []; for (let i = 0; i < 2; i++) fs.push(() => i); return fs.map((f) => f()); }",
    [0, 1],
  ],
  "a field of each instance": [
    "class A { y = []; } export function run() { new A().y.push(1); return new A().y; }",
    [],
  ],
  "a var used above its declaration": [
    "export function run(c) { const seen = typeof x + x; if (c) { var x = run(); } return [seen, x === undefined]; }",
    ["undefinedundefined", true],
  ],
  "a call above the declaration": [
    "export function run() { return f(2) + f(3); function f(n) { return n ? n + f(n - 1) : 0; } }",
    9,
  ],
  "a compound assignment": [
    "export const o = { x: 1, f() { this.x = 10; return 1; } }; export function run() { o.x += o.f(); return o.x; }",
    2,
  ],
  "decimal fractions": [
    "export const run = () => [[3, 10, 0.3], [1, 1e3, 0.001], [15, 1e8, 1.5e-7]].map(([a, b, c]) => a / b === c);",
    [true, true, true],
  ],
  "default and rest parameters": [
    "export const f = (a, b = 2, ...c) => [a, b, c]; export const run = () => [f(1), f(1, 3, ...[4, 5])];",
    [
      [1, 2, []],
      [1, 3, [4, 5]],
    ],
  ],
  "a method looked up on any value": [
    'export const run = (key = "f") => [1, "s", true, [], { f: run }].map((v) => typeof v[key] === "function");',
    [false, false, false, false, true],
  ],
  "what a minifier leaves without punctuation": [
    `export function run(n = 0, i = 1) {
       do {} while (++n < 3);
       return [[5, 6][(run.seen = n, n - 2)], i++ / 2, i];
     }`,
    [6, 0.5, 2],
  ],
  "object spread": ["export const run = (o = { a: 1 }) => ({ ...o, b: 2 });", { a: 1, b: 2 }],
  "newer operators": [
    "export function run(o) { const { a = 1 } = o ?? {}; o ??= { [a]: 2 }; return [o?.[1], o.f?.() ?? 3]; }",
    [2, 3],
  ],
  "super through three levels, statics, and a getter with its setter": [
    `class A { constructor(n) { this.n = n; } f() { return "a"; } get v() { return this.n; } set v(n) { this.n = n * 2; } }
     class B extends A { f() { return super.f() + "b"; } }
     class C extends B { static of(n) { return new C(n); } static get one() { return 1; } f() { return super.f() + "c"; } }
     export function run() { const c = C.of(C.one), v = c.v; c.v = 2; return [c.f(), v, c.v, c instanceof A]; }`,
    ["abc", 1, 4, true],
  ],
  "a class in an expression": ["export const run = () => new (class { f() { return 1; } })().f();", 1],
  "a bare return at the end of a function": [
    "export function f(o) { for (;;) if (++o.n > 2) return; } export function run() { const o = { n: 0 }; f(o); return o.n; }",
    3,
  ],
  "a test for a missing built-in": [
    'export const run = () => (typeof Symbol === "function" ? Symbol.iterator : "none");',
    "none",
  ],
};

describe.each(await espruinoEngines())("on $name", ({ run }) => {
  beforeEach(({ skip }) => skip(!run, NO_ESPRUINO));

  test.each(Object.entries(SAMPLES))("%s", async (_, [source, expected]) => {
    const lines = await run('print(JSON.stringify(require("sample").run()))', [await build(source)]);
    expect(lines).toEqual([JSON.stringify(expected)]);
  });
});

test("an import is required from the module that holds it", async () => {
  const module = await build(`
    import { checkNumber } from "@tickwork/core/host";
    export { Countdown, Edge } from "@tickwork/core";
    export const check = (n) => checkNumber("n", n);`);
  expect(module.requires.toSorted()).toEqual(["tickwork-base", "tickwork-polled", "tickwork-signals"]);
  expect(module.exports.toSorted()).toEqual(["Countdown", "Edge", "check"]);
});

test.each([
  ['export { ticks } from "@tickwork/core";', "ticks is in none of the Espruino modules"],
  ['import * as all from "@tickwork/core"; export const f = () => all;', "only named imports"],
  ["export const f = () => new Map();", "Map is missing"],
  ["export class Late extends Error {}", "a subclass of Error"],
  ["export const f = (n) => 2 ** n;", "Math.pow is inexact"],
  ["export async function f() {}", "would go wrong on Espruino"],
])("refuses %s", async (source, cause) => {
  await expect(build(source)).rejects.toThrow(cause);
});

test("what only prints a class on a computer leaves no text", async () => {
  const plain = await build("class A { f() {} } export { A };");
  const printed = await build(`
    import { printable } from "../../packages/core/src/printable";
    class A { f() {} }
    const PrintableA = /* @__PURE__ */ printable(A, "A", (a) => ({ state: a.f() }));
    export { PrintableA as A };`);
  expect(printed.code).toBe(plain.code);
});
