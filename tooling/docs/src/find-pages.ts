import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

/** All that holds a part of the manual, relative to `root`: the READMEs, the guide and the packages' source. */
export function findPages(root: string): string[] {
  const exists = (path: string): boolean => existsSync(join(root, path));
  const list = (folder: string, recursive = false): string[] =>
    exists(folder)
      ? readdirSync(join(root, folder), { recursive, encoding: "utf8" }).map((name) => join(folder, name))
      : [];
  const packages = list("packages");
  return [
    ...[".", ...packages, ...list("apps")].map((folder) => join(folder, "README.md")).filter(exists),
    ...list("docs", true).filter((path) => path.endsWith(".md")),
    ...packages.flatMap((folder) => list(join(folder, "src"), true)).filter((path) => path.endsWith(".ts")),
  ];
}
