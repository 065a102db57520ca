import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import {
  espruinoEngines,
  findBanned,
  NO_ESPRUINO,
  neededBy,
  readModules,
  SUITE_FOLDER,
} from "@tickwork/devices/espruino";
import ts from "typescript";
import { beforeEach, describe, expect, test } from "vitest";

const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const modules = readModules();
const index = JSON.parse(readFileSync(path("dist/modules/index.json"), "utf8")).modules;

test.each([...modules, ...readModules(SUITE_FOLDER)])(
  "$name has nothing that Espruino gets wrong",
  ({ code }) => {
    expect(findBanned(code)).toEqual([]);
    expect(code).toMatch(/^[ -~]+$/);
  },
);

test("the modules hold every export but the async and text helpers", async () => {
  const held = index.flatMap((module) => module.exports);
  const missing = Object.keys(await import("../dist/index.js")).filter((name) => !held.includes(name));
  expect(missing.toSorted()).toEqual([
    "formatClock",
    "formatDuration",
    "parseDuration",
    "ticks",
    "withTimeout",
  ]);
});

test("polled timers and signals load without the scheduler", () => {
  const program = 'require("tickwork-clock"), require("tickwork-polled"), require("tickwork-signals")';
  expect(neededBy(program, modules).map((module) => module.name)).not.toContain("tickwork");
});

test("the declarations type a board's require()", () => {
  const options = {
    strict: true,
    noEmit: true,
    checkJs: true,
    allowJs: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
  };
  const source = `
    const timers = require("tickwork").timers;
    new (require("tickwork-polled").Countdown)(require("tickwork-clock").clock, 5).expired();
    timers.after("soon", () => {});`;
  const main = path("main.cjs");
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) => (file === main ? source : readFile(file));
  const program = ts.createProgram([main, path("dist/modules.d.ts")], options, host);
  const messages = ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText);
  expect(messages).toEqual(["Argument of type 'string' is not assignable to parameter of type 'number'."]);
});

describe.each(await espruinoEngines())("on $name", ({ run }) => {
  beforeEach(({ skip }) => skip(!run, NO_ESPRUINO));

  test("each module loads alone, has its exports and starts no timeout", async () => {
    for (const { name, exports } of index) {
      const program = `
        global.setTimeout = global.getTime = function () { print("a call to the host"); };
        var loaded = require("${name}");
        print(JSON.stringify(${JSON.stringify(exports)}.filter(function (key) { return !loaded[key]; })));`;
      expect(await run(program, modules)).toEqual(["[]"]);
    }
  });

  test("a module that was never stored is named when it is needed", async () => {
    const program = `
      var tickwork = require("tickwork");
      try { tickwork.timers.now(); } catch (error) { print(error.message); }`;
    const alone = modules.filter(({ name }) => name === "tickwork");
    expect(await run(program, alone)).toEqual([expect.stringMatching(/tickwork-clock.* not found/)]);
  });
});
