import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import {
  buildEspruinoModule,
  buildTickworkModules,
  espruinoEngines,
  NO_ESPRUINO,
  readModules,
} from "@tickwork/devices/espruino";
import { beforeEach, describe, expect, test } from "vitest";
import { fixtures } from "./replay/fixtures";
import { scenarios } from "./replay/scenarios";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** The subpath that each file of recordings is replayed on. */
const RECORDED = {
  Repeater: "repeater",
  StensTimer: "stens-timer",
  "wiring-timer": "wiring-timer",
  TimerKernel: "timer-kernel",
  autoDelay: "auto-delay",
  muTimer: "mu-timer",
  gbj_timer: "gbj-timer",
  CountDown: "count-down",
  timing: "timing",
  "sming-polledtimer": "sming-polled",
  uracoli: "uracoli",
  StepTimer: "step-timer",
};

const shipped = readModules(path("../dist/espruino"));
const modules = [
  ...(await buildTickworkModules()),
  ...shipped,
  await buildEspruinoModule("replay", path("replay/replay-case.ts")),
  await buildEspruinoModule("scenarios", path("replay/scenarios.ts")),
];

/** Runs each statement with one library loaded, and prints "ok" or the error for it. */
const program = (library, statements) => `
  var api = Object.assign({}, require("tickwork"), require("tickwork-virtual"), require("tickwork-${library}"));
  ${statements.map((statement) => `try { ${statement}; print("ok"); } catch (error) { print(error.message); }`).join("\n")}`;

test("every library but Sming's clocks is a module, and is run below", () => {
  const libraries = readdirSync(path("../src"))
    .filter((file) => file.endsWith(".ts") && file !== "index.ts" && file !== "sming-clocks.ts")
    .map((file) => file.slice(0, -3));
  expect(shipped.map(({ name }) => name).sort()).toEqual(libraries.map((name) => `tickwork-${name}`).sort());
  expect(new Set([...Object.values(RECORDED), ...Object.keys(scenarios)])).toEqual(new Set(libraries));
  expect(new Set(Object.keys(RECORDED))).toEqual(
    new Set(Object.keys(fixtures).filter((name) => fixtures[name].cases)),
  );
});

describe.each(await espruinoEngines())("on $name", { timeout: 300_000 }, ({ run }) => {
  beforeEach(({ skip }) => skip(!run, NO_ESPRUINO));

  test.each(Object.entries(RECORDED))("the recordings of %s replay", async (file, library) => {
    const replays = fixtures[file].cases.map(
      (testCase) =>
        `require("replay").replayCase(api, "${file}", JSON.parse(${JSON.stringify(JSON.stringify(testCase))}), 0)`,
    );
    expect(await run(program(library, replays), modules)).toEqual(replays.map(() => "ok"));
  });

  test.each(Object.keys(scenarios))("the scenario for %s holds", async (library) => {
    const statement = `require("scenarios").runScenario(api, "${library}")`;
    expect(await run(program(library, [statement]), modules)).toEqual(["ok"]);
  });
});
