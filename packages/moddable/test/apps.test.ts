import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  findSdk,
  MODDABLE_PACKAGE,
  manifestModules,
  NO_SDK,
  planFor,
  runAppOnModel,
  runPackageOnSdk,
  runSourceOnSdk,
} from "@tickwork/devices/xs";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";

const EXAMPLE = join(MODDABLE_PACKAGE, "examples/esp32/main.js");
const PINS = join(MODDABLE_PACKAGE, "test/fixtures/digital.js");
const sdk = findSdk();

test("the example blinks, counts a bouncing press once, and holds no timer ten seconds after it", async () => {
  const lines = await runAppOnModel(EXAMPLE, { microseconds: true }, { "embedded:io/digital": PINS });
  const blinks = (count) => Array.from({ length: count }, (_, run) => `led ${(run + 1) % 2}`);
  expect(lines).toEqual([...blinks(2), "pressed", ...blinks(20), "no press for 10 s", "led 0", "0 timers"]);
});

test("what is preloaded has no top-level variable, which the linker would warn of", () => {
  for (const file of ["core", "host"]) {
    expect(readFileSync(join(MODDABLE_PACKAGE, `dist/${file}.js`), "utf8")).not.toMatch(/^(var|let) /m);
  }
});

test("the manifest links the adapter and what that imports, and nothing else", () => {
  const { "@tickwork/moddable": adapter, ...others } = manifestModules();
  const imported = readFileSync(adapter, "utf8").match(/(?<=from ")@tickwork[^"]+/g);
  expect(Object.keys(others)).toEqual([...new Set(imported)]);
});

describe("with the Moddable SDK", () => {
  beforeEach(({ skip }) => skip(!sdk, NO_SDK));

  const THREE_RUNS = `
    timers.every(5, (timer) => {
      if (timer.runs < 3) return;
      trace("ran, with the core in " + (Object.isFrozen(Scheduler.prototype) ? "ROM" : "RAM") + "\\n");
      quit();
    });`;

  test.each(["esp32", "conformance"])("the %s app's manifest resolves for an ESP32", async (app) => {
    const { modules, preloaded } = await planFor(
      sdk,
      "esp32/nodemcu",
      join(MODDABLE_PACKAGE, "examples", app),
    );
    expect(modules).toEqual(expect.arrayContaining(["main", "@tickwork/moddable"]));
    expect(preloaded).toEqual(expect.arrayContaining(["@tickwork/core", "microseconds"]));
  });

  test("a Pico gets the microsecond clock", async () => {
    const { preloaded } = await planFor(sdk, "pico", join(MODDABLE_PACKAGE, "examples/conformance"));
    expect(preloaded).toContain("microseconds");
  });

  test("the example runs on the real Timer", async () => {
    const sources = {
      main: readFileSync(EXAMPLE, "utf8"),
      "embedded:io/digital": readFileSync(PINS, "utf8"),
    };
    expect(await runSourceOnSdk(sdk, "example", sources)).toContain("pressed");
  });

  test("an app may preload a module that imports the package", async () => {
    const sources = {
      early: `import { Scheduler, timers } from "@tickwork/moddable"; export const start = () => { ${THREE_RUNS} };`,
      main: 'import { start } from "early"; start();',
    };
    expect(await runSourceOnSdk(sdk, "preloading", sources, ["early"])).toEqual([
      "ran, with the core in ROM",
    ]);
  });

  test("mcpack finds the package, and links one core, in ROM", async () => {
    const app = mkdtempSync(join(tmpdir(), "tickwork-"));
    onTestFinished(() => rmSync(app, { recursive: true }));
    for (const name of ["core", "moddable"]) {
      const from = join(MODDABLE_PACKAGE, "..", name);
      for (const file of [
        "package.json",
        ...JSON.parse(readFileSync(join(from, "package.json"), "utf8")).files,
      ]) {
        cpSync(join(from, file), join(app, "node_modules/@tickwork", name, file), { recursive: true });
      }
    }
    writeFileSync(
      join(app, "package.json"),
      JSON.stringify({ name: "tickwork-packed", type: "module", main: "./main.js" }),
    );
    writeFileSync(
      join(app, "main.js"),
      `import { Scheduler, timers } from "@tickwork/moddable"; ${THREE_RUNS}`,
    );
    const { lines, modules } = await runPackageOnSdk(sdk, "tickwork-packed", app);
    expect(lines).toEqual(["ran, with the core in ROM"]);
    expect(modules.filter((name) => name.includes("core"))).toEqual(["@tickwork/core"]);
  });
});
