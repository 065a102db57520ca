import {
  type LifetimeCase,
  lifetimeCases,
  lifetimeProgram,
} from "../../../packages/node/test/lifetime-cases";
import { type Row, rowForError } from "./host";
import { createProject } from "./project";
import { type Launcher, runProcess, versionOf } from "./run-process";

const CASE_LIMIT_MS = 60_000;

/** Runs the Node adapter's lifetime tests, each in a process of its own, on the addon's `driver`. */
export function lifetimeRow(runtime: string, driver: string, launch: () => Launcher): Row {
  const project = createProject("node");
  try {
    const launcher = launch();
    const version = versionOf(launcher, project.folder);
    const cases: LifetimeCase[] = [
      ["is on its driver", "console.log(timers.clock.name)", driver],
      ...lifetimeCases,
    ];
    const failures = cases.flatMap(([name, source, expected]) => {
      project.write("main.js", lifetimeProgram(source, "@tickwork/node", "{ native: true }"));
      const args = [...(launcher.args ?? []), "main.js"];
      const { stdout, problem } = runProcess(launcher, args, project.folder, CASE_LIMIT_MS);
      if (problem) return [`a process ${name}: ${problem}`];
      return stdout.trim() === expected ? [] : [`a process ${name}: it printed ${JSON.stringify(stdout)}`];
    });
    const failed = failures.length;
    return { runtime, version, driver, passed: cases.length - failed, failed, skipped: 0, failures };
  } catch (error) {
    return rowForError(runtime, error);
  } finally {
    project.remove();
  }
}
