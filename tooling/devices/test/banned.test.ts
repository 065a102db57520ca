import { expect, test } from "vitest";
import { findBanned } from "../src/espruino";

test.each([
  ["function f(a = 1) {}", "not ES5"],
  ["class A {}", "not ES5"],
  ["for (let i = 0; ; );", "not ES5"],
  ["a?.b", "not ES5"],
  ["f(); function f() {}", "a function is not hoisted"],
  ["function f() { g(x); var x; }", "var x is not hoisted"],
  ["function f(c) { if (c) { var x = 1; } return x; }", "var x is not hoisted"],
  ["function f(c) { if (c) var x = 1; return x; }", "var x is not hoisted"],
  ["outer: for (;;) break outer;", "a label"],
  ["switch (a) { default: break; case 1: }", "default before a case"],
  ["a = 0.3;", "a decimal fraction"],
  ["a += f();", "the target is read after"],
  ["function f(a) { function g() { a = 1; } a += g(); }", "the target is read after"],
  ["function f(a) { a += a = 2; }", "the target is read after"],
  ["a.length = 0;", "length cannot be set"],
  ["function f(){for(;;)if(a)return}", "bare return"],
  ["a = i++ / 2;", "a slash after"],
  ["typeof a[b];", "a missing key of a primitive"],
  ["a[(b = 1), c];", "a comma in an index"],
  ["switch (a) { case b, c: }", "a comma in an index or a case"],
  ["do; while (f());", "an empty do"],
  ['for (var i = ("a" in b) ? 1 : 0; ; );', "an `in` is misread"],
  ["a.delete(1);", "a member named delete"],
  ["a = { delete: f };", "a member named delete"],
  ["new WeakMap();", "WeakMap is missing"],
  ["throw new RangeError();", "RangeError is missing"],
  ["Number.isFinite(a);", "Number.isFinite is missing"],
  ["Object.freeze(a);", "Object.freeze is missing"],
  ['p["finally"](f);', "finally() is missing"],
  ["a.sort();", "sort is unstable"],
  ["Math.pow(2, 32);", "Math.pow"],
  ["Math.round(a);", "Math.round"],
  ["function f(a) { return arguments.length; }", "arguments.length"],
  ["Error.call(this);", "a subclass of Error"],
  ["Array.prototype.slice.call(a);", "Array.prototype.slice"],
])("finds %s", (code, cause) => {
  expect(findBanned(code)).toEqual([expect.stringContaining(cause)]);
});

test.each([
  "var x; function f() { return y; } var y = f(x);",
  "for (var i = 0; i < 2; i++); f(i);",
  "a = 0.5; a += b; a = 3 / 10;",
  'if (typeof Symbol === "function") f();',
  "var Map = f(); new Map();",
  "function f(){for(;;)if(a)return;}",
  "function f(){for(;;){if(a)return}}",
  "function f(a) { a += g(); }",
])("passes %s", (code) => {
  expect(findBanned(code)).toEqual([]);
});
