import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { findBun, findCurrentNode, findDeno, quietEnv } from "@tickwork/runtimes/binaries";

export { describeOn } from "../../support/describe-on";

export const home = fileURLToPath(new URL("..", import.meta.url));
const major = (number) => `${home}node_modules/node-${number}/bin/node`;
const NO_FRAMES = "--no-async-context-frame";
const node = (name, ...command) => ({
  name,
  command,
  evaluate: ["--input-type=module", "-e"],
  adapter: "node",
});
const deno = (adapter) => ({
  name: `Deno, @tickwork/${adapter}`,
  command: [findDeno()],
  evaluate: ["eval"],
  adapter,
});

export const NODES = [
  node("Node 20", major(20)),
  node("Node 22", major(22)),
  node("Node 24", major(24)),
  node(`Node 24 ${NO_FRAMES}`, major(24), NO_FRAMES),
  node("the current Node", findCurrentNode()),
  node(`the current Node ${NO_FRAMES}`, findCurrentNode(), NO_FRAMES),
];

export const RUNTIMES = [
  ...NODES,
  deno("deno"),
  deno("node"),
  { name: "Bun", command: [findBun(), "--no-install"], evaluate: ["-e"], adapter: "node" },
];

export function run({ command: [program, ...flags] }, args) {
  const options = { cwd: home, env: quietEnv(), encoding: "utf8", timeout: 45_000 };
  const { status, stdout, stderr } = spawnSync(program, [...flags, ...args], options);
  return { status, stdout: stdout.trim(), stderr };
}

/** Runs a module, in which "tickwork" names the runtime's adapter. */
export function evaluate(runtime, source) {
  return run(runtime, [
    ...runtime.evaluate,
    source.replaceAll('"tickwork"', `"@tickwork/${runtime.adapter}"`),
  ]);
}

export const printed = (stdout) => ({ status: 0, stdout, stderr: "" });
