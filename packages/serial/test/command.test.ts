import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, onTestFinished, test, vi } from "vitest";
import { connectEspruino } from "../src";
import { liveTimers } from "../src/command/live-timers";
import { main } from "../src/command/upload";
import { devicePort } from "../src/node";
import { BOARDS, skipWithoutPty, startBoardOnPty } from "./support/board-process";
import { ScriptedBoard } from "./support/scripted-board";

const COMMAND = fileURLToPath(new URL("../bin/tickwork-upload.js", import.meta.url));

/** Writes a program and its own modules, and gives the program's path. */
function project(program, modules = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tickwork-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "modules"));
  for (const [name, code] of Object.entries(modules)) writeFileSync(join(folder, `modules/${name}.js`), code);
  writeFileSync(join(folder, "app.js"), program);
  return join(folder, "app.js");
}

async function run(device, ...args) {
  const lines = [];
  for (const method of ["log", "warn", "error"])
    vi.spyOn(console, method).mockImplementation((line) => lines.push(line));
  const code = await main(args, () => device.port);
  vi.restoreAllMocks();
  return { code, lines };
}

test("writes what a program requires, and then only what has changed", async () => {
  const device = new ScriptedBoard(liveTimers);
  const source = `
    // require("tickwork-polled")
    print('require("tickwork-nonsense")', require("Storage"), require( 'tickwork-units' ));
    function later() { return require(\`lamp\`); }`;
  const modules = { lamp: 'require("pins")', pins: 'require("lamp"); require("DHT22")', unused: "1" };
  const first = await run(device, "-p", "COM3", project(source, modules));
  expect(device.storage.list().filter((name) => name !== "tickwork-base")).toEqual([
    "tickwork-units",
    "pins",
    "lamp",
  ]);
  expect(first.code).toBe(0);
  expect(first.lines.filter((line) => !line.includes("wrote"))).toEqual([
    "SCRIPTED, Espruino 2v29",
    "DHT22: not on the board, and not in a modules folder here",
  ]);

  device.storage.write("DHT22", "1");
  const second = await run(
    device,
    "--port",
    "COM3",
    project(source, { ...modules, lamp: 'require("pins");' }),
  );
  expect(second.lines.slice(1).filter((line) => !line.endsWith("already there"))).toEqual([
    "lamp: wrote 16 bytes",
  ]);
  expect(device.locked).toBe(false);
});

test.each([
  [() => [], "Usage:"],
  [() => ["-p", "COM3"], "name a port and a program"],
  [() => ["--speed", "1"], "--speed"],
  [
    () => ["-p", "COM3", "-b", "fast", project("")],
    '--baud must be a whole number, such as 9600, got "fast"',
  ],
  [() => ["-p", "COM3", "no-such-program.js"], "no-such-program.js"],
  [() => ["-p", "COM3", project('require("tickwork"); require("tickwork-signal")')], '"tickwork-signal"'],
  [() => ["-p", "COM3", project('require("tickwork)')], "app.js is not JavaScript"],
])("bad input is named, and the board is left alone (%#)", async (args, words) => {
  const device = new ScriptedBoard(liveTimers);
  expect(await run(device, ...args())).toEqual({ code: 1, lines: [expect.stringContaining(words)] });
  expect(device.lines).toEqual([]);
});

for (const { name, retry, command } of BOARDS) {
  const options = { timeout: 180_000, retry };
  test(`after the built command, ${name} runs the program`, options, async ({ skip }) => {
    skipWithoutPty(skip, command);
    const source = 'require("tickwork").timers.every(1000, print).setCount(2).state';
    const { path } = await startBoardOnPty(command);
    await promisify(execFile)(process.execPath, [COMMAND, "--port", path, project(source)]);
    const board = await connectEspruino(liveTimers, devicePort(path), { timeout: 20_000 });
    onTestFinished(() => board.close());
    expect(await board.evaluate(source)).toBe("running");
  });
}
