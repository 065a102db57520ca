// The modules as the Web IDE sends them, by way of the same tools in the `espruino` command, at their default settings.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import {
  espruinoEngines,
  findBanned,
  NO_ESPRUINO,
  readModules,
  SUITE_FOLDER,
} from "@tickwork/devices/espruino";
import { afterAll, beforeEach, describe, expect, test } from "vitest";

const { resolve } = createRequire(import.meta.url);
const built = [...readModules(), ...readModules(dirname(resolve("@tickwork/compat/espruino/package.json")))];
const cwd = mkdtempSync(join(tmpdir(), "tickwork-ide-"));
afterAll(() => rmSync(cwd, { recursive: true }));
for (const { name, code } of built) writeFileSync(join(cwd, `${name}.js`), code);

/** What the tools would send to a board. Both of their addresses name a local folder, and there is no port. */
function send(program) {
  writeFileSync(join(cwd, "app.js"), program);
  const settings = ["MODULE_URL", "BOARD_JSON_URL"].flatMap((name) => ["--config", `${name}=${cwd}`]);
  const command = [
    resolve("espruino/bin/espruino-cli.js"),
    "--no-ble",
    ...settings,
    "-o",
    "sent.js",
    "app.js",
  ];
  execFileSync(process.execPath, command, { cwd, timeout: 100_000, stdio: "ignore" });
  return readFileSync(join(cwd, "sent.js"), "latin1");
}

const everything = send(built.map(({ name }) => `require("${name}");`).join(""));
const sent = [...everything.matchAll(/Modules\.addCached\("([^"]+)",function\(\)\{(.*)\}\);/g)].map(
  ([statement, name, code]) => ({ statement, name, code }),
);

test.each(built)("$name is minified into nothing that Espruino gets wrong", (module) => {
  const { code } = sent.find(({ name }) => name === module.name);
  expect(code).not.toBe(module.code);
  expect(code).toMatch(/^[ -~]+$/);
  expect(findBanned(code)).toEqual([]);
});

const PROGRAM = `
  var tickwork = require("tickwork"), signals = require("tickwork-signals");
  var watch = signals.watchSignal(tickwork.timers, new signals.OnDelay(tickwork.clock, 5), function (isOn) {
    print(isOn, tickwork.timers === tickwork.timers, tickwork.clock === require("tickwork-clock").clock);
  });
  watch.update(true);`;

describe.each(await espruinoEngines())("on $name", ({ run }) => {
  beforeEach(({ skip }) => skip(!run, NO_ESPRUINO));

  test("a program runs as it is sent", async () => {
    expect(await run(send(PROGRAM), [])).toEqual(["true true true"]);
  });

  test.each(sent)("$name may be sent first", async ({ statement }) => {
    expect(await run(`${statement} print("loaded");`, [])).toEqual(["loaded"]);
  });

  test("modules that were sent before those they need work", async () => {
    const statements = ["tickwork-signals", "tickwork", "tickwork-clock", "tickwork-base"].map(
      (wanted) => sent.find(({ name }) => name === wanted).statement,
    );
    expect(await run(statements.join("\n") + PROGRAM, [])).toEqual(["true true true"]);
  });

  const modules = [...sent, ...readModules(SUITE_FOLDER)];
  test.each(JSON.parse(readFileSync(join(SUITE_FOLDER, "index.json"), "utf8")).pieces)(
    "the minified modules pass the suite's $name",
    async ({ start }) => {
      const lines = await run(start, modules);
      expect(lines.filter((line) => /^(not ok|Uncaught|Bail out)/.test(line))).toEqual([]);
      expect(lines).toContainEqual(expect.stringMatching(/^1\.\.[1-9]/));
    },
  );
});
