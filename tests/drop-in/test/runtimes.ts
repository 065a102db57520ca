import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { findCurrentNode, findDeno, quietEnv } from "@tickwork/runtimes/binaries";

export { describeOn } from "../../support/describe-on";

const home = fileURLToPath(new URL("..", import.meta.url));
export const REGISTER = ["--import", "@tickwork/node/register"];

/** `plain` runs a program on the host's own timers, and `command` runs it on Tickwork's. */
const node = (name, program, ...before) => ({
  name,
  plain: [program],
  command: [program, ...before, ...REGISTER],
});

export const NODES = [
  node("the oldest Node", `${home}node_modules/node-oldest/bin/node`),
  node("the current Node", findCurrentNode()),
];
export const WITHOUT_ADDON = node(
  "without the addon",
  process.execPath,
  "--import",
  "./test/programs/no-addon.js",
);

const deno = (name, ...flags) => ({
  name,
  plain: [findDeno(), "run", ...flags],
  command: [findDeno(), "run", ...flags, "--preload", "./test/programs/deno-globals.js"],
});
export const DENOS = [deno("Deno"), deno("Deno with FFI", "--allow-ffi")];

export function run([program, ...flags], ...args) {
  const options = { cwd: home, env: quietEnv(), timeout: 100_000, maxBuffer: Infinity };
  return new Promise((resolve) => {
    execFile(program, [...flags, ...args], options, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout: stdout.trim(), stderr }),
    );
  });
}

/** Runs a module on Node. */
export function evaluate(command, source) {
  return run(command, "--input-type=module", "-e", source);
}

export const printed = (stdout) => ({ status: 0, stdout, stderr: "" });
