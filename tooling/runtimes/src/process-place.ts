import { findDeno } from "./binaries";
import { bundleProgram, type Outcome, type Place, type Program, TIME_LIMIT_MS } from "./program";
import { createProject } from "./project";
import { type Launcher, runProcess, versionOf } from "./run-process";

export interface ProcessOptions extends Launcher {
  adapter: "node" | "deno";
  /** Shipped folders of the adapter to leave out. */
  without?: string[];
}

/** Runs a program in a process, which must then end by itself, in a project with the adapter installed. */
export function inProcess(options: ProcessOptions): Place {
  const { args = [], adapter, without } = options;
  return async (program: Program): Promise<Outcome> => {
    const project = createProject(adapter, without);
    try {
      const version = versionOf(options, project.folder);
      project.write("main.js", bundleProgram(program, `@tickwork/${adapter}`, "run(console.log);"));
      const { stdout, problem } = runProcess(options, [...args, "main.js"], project.folder, TIME_LIMIT_MS);
      return { version, lines: stdout.split("\n"), problems: problem ? [problem] : [] };
    } finally {
      project.remove();
    }
  };
}

/** Deno with FFI granted, or with no permission at all. */
export function inDeno(ffi: boolean): Place {
  const args = ["run", "--no-prompt", ...(ffi ? ["--allow-ffi"] : [])];
  return inProcess({ command: findDeno(), args, adapter: "deno" });
}
