import { cpSync } from "node:fs";
import { join } from "node:path";
import { packageFolder } from "@tickwork/runtimes/project";
import { useProject } from "../../../runtimes/test/project";

/** A user's CommonJS project, with the built Node, Deno and browser adapters. */
export function useAdapters(files) {
  const project = useProject("node", { "package.json": "{}", ...files });
  for (const adapter of ["browser", "deno"]) {
    for (const file of ["package.json", "dist"]) {
      const to = join(project.folder, "node_modules/@tickwork", adapter, file);
      cpSync(join(packageFolder(adapter), file), to, { recursive: true });
    }
  }
  return project;
}
