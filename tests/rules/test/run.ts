import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { quietEnv } from "@tickwork/runtimes/binaries";

/** Runs a program in this package's folder, and gives the JSON on the last line that it prints. */
export async function runForJson([program, ...args], env = {}) {
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const options = { cwd, env: { ...quietEnv(), ...env }, timeout: 170_000, killSignal: "SIGKILL" };
  const { stdout } = await promisify(execFile)(program, args, options);
  return JSON.parse(stdout.trim().split("\n").at(-1));
}
