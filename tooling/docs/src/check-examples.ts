import { rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Example } from "./markdown";
import { MODES, type Mode } from "./modes";
import type { Problem } from "./problem";
import { readPage } from "./read-page";
import { runExample } from "./run-example";
import { createSandbox } from "./sandbox";
import { typeCheck } from "./type-check";

export interface Report {
  problems: Problem[];
  examples: number;
  ran: number;
}

/** An example, the page that it is from, and the file that it was written to. */
interface Staged extends Example {
  path: string;
  file: string;
  mode: Mode;
}

/** Checks the examples of the pages and source files at `paths` under `root`. */
export function checkExamples(root: string, paths: string[]): Report {
  const sandbox = createSandbox();
  const problems: Problem[] = [];
  const staged: Staged[] = [];
  try {
    for (const path of paths) {
      const page = readPage(join(root, path));
      for (const line of page.strayOutputs) problems.push({ path, line, message: "output of no example" });
      for (const example of page.examples) {
        const mode = chooseMode(example);
        const file = join(sandbox, `${path.replace(/\W/g, "-")}-${example.line}.${example.extension}`);
        if (typeof mode === "string") problems.push({ path, line: example.line, message: mode });
        else staged.push({ ...example, path, file, mode });
      }
    }
    for (const { file, given, code } of staged) writeFileSync(file, given + code);
    problems.push(...checkTypes(sandbox, staged));

    const runnable = staged.filter(({ mode }) => mode.run);
    for (const example of runnable) {
      const fault = runExample(example.file, example, example.mode.run === "endless");
      if (fault) problems.push({ path: example.path, line: example.line, message: `the example ${fault}` });
    }
    return { problems, examples: staged.length, ran: runnable.length };
  } finally {
    rmSync(sandbox, { recursive: true });
  }
}

/** The example's mode, or why it has none. */
function chooseMode({ tag, output }: Example): Mode | string {
  const mode = MODES[tag];
  if (!mode) return `unknown word "${tag}" on a fence: use ${Object.keys(MODES).filter(Boolean).join(", ")}`;
  return output !== undefined && mode.run !== "to-end"
    ? `a "${tag}" example's output cannot be checked`
    : mode;
}

function checkTypes(sandbox: string, staged: Staged[]): Problem[] {
  const programs = new Map<string, [Staged, ...Staged[]]>();
  for (const example of staged) {
    const { condition, lib } = example.mode;
    const key = `${condition} ${lib} ${example.extension}`;
    programs.set(key, [example, ...(programs.get(key) ?? [])]);
  }
  return [...programs.values()].flatMap((examples) => {
    const files = examples.map(({ file }) => file);
    return typeCheck(sandbox, files, examples[0].mode).map(({ file, line, message }) => {
      const example = examples.find((each) => file && each.file === resolve(file));
      if (!example) return { path: examples[0].path, line: examples[0].line, message: `${file}: ${message}` };
      const hiddenLines = example.given.split("\n").length - 1;
      return { path: example.path, line: example.line + Math.max(0, line - hiddenLines), message };
    });
  });
}
