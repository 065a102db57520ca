import { execFile } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { quietEnv } from "@tickwork/runtimes/binaries";
import { inject } from "vitest";

/** What the test runners add, which would lend a user's program the checkout's tools and settings. */
const RUNNER_VARIABLES =
  /^(npm_(?!config_)|npm_config_(local_prefix|ignore_scripts|user_agent)|GIT_|TURBO_|VITEST|NODE_(PATH|ENV)$|INIT_CWD$)/;

const userEnv = {
  ...Object.fromEntries(Object.entries(quietEnv()).filter(([name]) => !RUNNER_VARIABLES.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  // The first install builds from nothing, and the rest reuse its JavaScript. The addon is never cached.
  TURBO_CACHE_DIR: join(inject("scratch"), "turbo"),
};

export const nativeDriver = { linux: "timerfd", win32: "thread" }[process.platform] ?? "setTimeout";

/** Runs a command as a user would, and gives its stdout. */
export async function run(cwd, command, args, env = {}) {
  try {
    const options = { cwd, env: { ...userEnv, ...env }, maxBuffer: Infinity };
    return (await promisify(execFile)(command, args, options)).stdout.trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** A new project outside the checkout, after `npm install` with these arguments. */
export async function install(args, env = {}) {
  const project = mkdtempSync(join(inject("scratch"), "project-"));
  writeFileSync(join(project, "package.json"), '{ "private": true }');
  await run(project, "npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...args], env);
  return project;
}

export function runFile(project, name, source, [command, ...args] = [process.execPath]) {
  writeFileSync(join(project, name), source);
  return run(project, command, [...args, name]);
}

const SLEEP_AND_NAME = "timers.sleep(1).then(() => console.log(timers.clock.name));";

/** A function, as source text, that sends two packets with `openUdp`, and resolves to what the loopback heard. */
export const SEND_TWO = `async (dgram, { openUdp }) => {
  const heard = [];
  const receiver = dgram.createSocket("udp4", (data) => heard.push(String(data)) === 2 && receiver.close());
  await new Promise((done) => receiver.bind(0, "127.0.0.1", done));
  const closed = new Promise((done) => receiver.on("close", done));
  const output = await openUdp({ address: "127.0.0.1", port: receiver.address().port });
  await output.pace([Uint8Array.of(97), "b"], 5, { lookahead: 1 });
  await Promise.all([output.close(), closed]);
  return heard.join("");
}`;

/** The driver that wakes a timer, in a program that loads `name` by import. */
export function driverByImport(project, name) {
  return runFile(project, "driver.mjs", `import { timers } from "${name}"; ${SLEEP_AND_NAME}`);
}

export function driverByRequire(project, name) {
  return runFile(project, "driver.cjs", `const { timers } = require("${name}"); ${SLEEP_AND_NAME}`);
}
