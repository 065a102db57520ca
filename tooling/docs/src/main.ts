// Checks the pages named on the command line, relative to the root, or else the whole manual.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { checkPages } from "./check-pages";
import { workspaceRoot } from "./sandbox";

function findPages(): string[] {
  const list = (folder: string, recursive = false): string[] =>
    readdirSync(join(workspaceRoot, folder), { recursive, encoding: "utf8" }).map((name) =>
      join(folder, name),
    );
  const readmes = [".", ...["packages", "apps"].filter(exists).flatMap((folder) => list(folder))];
  return [
    ...readmes.map((folder) => join(folder, "README.md")).filter(exists),
    ...list("docs", true).filter((path) => path.endsWith(".md")),
  ];
}

function exists(path: string): boolean {
  return existsSync(join(workspaceRoot, path));
}

const named = process.argv.slice(2);
const absent = named.find((path) => !exists(path));
if (absent) {
  console.error(`No such page: ${absent} (name it from the root of the repository)`);
  process.exit(2);
}

const pages = named.length ? named : findPages();
const { problems, examples, ran, links } = checkPages(workspaceRoot, pages);
for (const { path, line, message } of problems) console.error(`${path}:${line}: ${message}`);
console.log(`${pages.length} pages, ${links} links, ${examples} examples type-checked, ${ran} of them run`);
console.log(
  `${Math.max(0, examples + links - problems.length)} passed, ${problems.length} failed, 0 skipped`,
);
if (problems.length) process.exitCode = 1;
