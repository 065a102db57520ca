import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { quietEnv } from "./binaries";

/** How to start a runtime. */
export interface Launcher {
  command: string;
  /** What goes before the program's file. */
  args?: string[];
  /** An emulator that runs `command`, with its own arguments. */
  emulator?: string[];
  /** Added to the environment. */
  env?: NodeJS.ProcessEnv;
}

export interface Ending {
  stdout: string;
  /** How it ended and what it said, unless it exited with 0. */
  problem: string | undefined;
}

/** Runs a runtime in `folder`, with `args` in place of the launcher's. */
export function runProcess(launcher: Launcher, args: string[], folder: string, limitMs: number): Ending {
  const [command = "", ...rest] = [...(launcher.emulator ?? []), launcher.command, ...args];
  // Files, because Node under Wine cannot write to a pipe.
  const outputs = ["stdout", "stderr"].map((name) => join(folder, name));
  const descriptors = outputs.map((path) => openSync(path, "w"));
  const { status, signal, error } = spawnSync(command, rest, {
    cwd: folder,
    env: { ...quietEnv(), ...launcher.env },
    stdio: ["ignore", ...descriptors],
    timeout: limitMs,
    killSignal: "SIGKILL",
  });
  descriptors.forEach(closeSync);
  const [stdout = "", stderr] = outputs.map((path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n"));
  const ending = error?.message ?? signal ?? `exit code ${status}`;
  return { stdout, problem: status === 0 ? undefined : `the process ended with ${ending}\n${stderr}`.trim() };
}

/** What `--version` says. It throws if the runtime does not start. */
export function versionOf(launcher: Launcher, folder: string): string {
  const { stdout, problem } = runProcess(launcher, ["--version"], folder, 120_000);
  if (problem) throw new Error(problem);
  return /\d+\.\d+\.\d+/.exec(stdout)?.[0] ?? "unknown";
}
