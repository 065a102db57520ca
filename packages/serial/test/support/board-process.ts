import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { findEspruino, NO_ESPRUINO } from "@tickwork/devices/espruino";
import { onTestFinished, vi } from "vitest";

const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;
const scripted = fileURLToPath(new URL("scripted-process.ts", import.meta.url));

const espruino = await findEspruino();

const hasSocat = spawnSync("socat", ["-V"]).status === 0;

/**
 * The boards that can be run as a process. A real interpreter has no command where none is installed. Its tests
 * may be tried again, because the Linux build fills its input queue from a thread with no lock, and now and then
 * corrupts it.
 */
export const BOARDS = [
  {
    name: "the scripted board",
    id: "SCRIPTED",
    retry: 0,
    command: [process.execPath, "--import", tsx, scripted],
  },
  { name: "a real Espruino", id: "LINUX", retry: 2, command: espruino && [espruino] },
];

/** Starts a board, which lasts until the test ends, in a folder of its own for its flash. */
export function startBoard([file, ...args], env = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tickwork-board-"));
  const child = spawn(file, args, {
    cwd: folder,
    env: { ...process.env, ...env },
    stdio: ["pipe", "pipe", "ignore"],
  });
  child.stdin.on("error", () => {});
  onTestFinished(() => {
    child.kill("SIGKILL");
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });
  return { child, folder };
}

/** Skips the test, through its context's `skip`, unless `startBoardOnPty` can start this board here. */
export function skipWithoutPty(skip, command) {
  skip(!command, NO_ESPRUINO);
  skip(!hasSocat, "socat is not installed");
}

/** Starts a board behind a pseudo-terminal, and gives the device's path. */
export async function startBoardOnPty(command) {
  const { child, folder } = startBoard(command);
  const socat = spawn("socat", ["pty,raw,echo=0,link=tty", "stdio"], { cwd: folder, stdio: "pipe" });
  const exited = once(socat, "exit");
  const unplug = async () => {
    socat.kill("SIGKILL");
    await exited;
  };
  onTestFinished(unplug);
  socat.stdin.on("error", () => {});
  child.stdout.pipe(socat.stdin);
  // Espruino reads endless bytes from an input that has ended.
  socat.stdout.pipe(child.stdin, { end: false });
  const path = join(folder, "tty");
  await vi.waitUntil(() => existsSync(path), { timeout: 30_000 });
  return { path, unplug };
}
