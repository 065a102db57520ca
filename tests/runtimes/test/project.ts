import { spawnSync } from "node:child_process";
import { quietEnv } from "@tickwork/runtimes/binaries";
import { createProject } from "@tickwork/runtimes/project";
import { onTestFinished } from "vitest";

/** A user's project with `adapter` installed, and a way to run a program in it. */
export function useProject(adapter, files = {}) {
  const project = createProject(adapter);
  onTestFinished(() => project.remove());
  for (const [name, text] of Object.entries(files)) project.write(name, text);
  const run = (command, ...args) => {
    const options = { cwd: project.folder, env: quietEnv(), encoding: "utf8", timeout: 100_000 };
    const { status, stdout, stderr } = spawnSync(command, args, options);
    return { status, stdout: stdout.trim(), stderr: stderr.trim() };
  };
  return { ...project, run };
}
