// Checks the examples of the files named on the command line, relative to the root, or else of the whole manual.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { checkExamples } from "./check-examples";
import { findPages } from "./find-pages";
import { formatProblem } from "./problem";
import { workspaceRoot } from "./sandbox";

const named = process.argv.slice(2);
const absent = named.find((path) => !existsSync(join(workspaceRoot, path)));
if (absent) {
  console.error(`No such page: ${absent} (name it from the root of the repository)`);
  process.exit(2);
}

const pages = named.length ? named : findPages(workspaceRoot);
const { problems, examples, ran } = checkExamples(workspaceRoot, pages);
for (const problem of problems) console.error(formatProblem(problem));
console.log(`${examples} examples type-checked, ${ran} of them run`);
console.log(`${Math.max(0, examples - problems.length)} passed, ${problems.length} failed, 0 skipped`);
if (problems.length) process.exitCode = 1;
