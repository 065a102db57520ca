import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { defaultFile, type Target } from "../../build/src/exports";

/** A module that users can import. */
export interface Entry {
  /** As it is imported: `@tickwork/node/timers`. */
  name: string;
  /** Its source file. */
  file: string;
}

/** The core is first because typedoc documents a name under the first entry that exports it. */
const LEADING = ["core", "node", "browser", "deno", "moddable", "espruino"];

interface Manifest {
  name: string;
  private?: boolean;
  exports: Record<string, Target>;
}

/** The entries of the published packages that have a source file of their own, with the adapters near the top. */
export function findEntries(root: string): Entry[] {
  const folders = new Set([...LEADING, ...readdirSync(join(root, "packages")).sort()]);
  return [...folders].flatMap((folder) => entriesOf(join(root, "packages", folder)));
}

function entriesOf(folder: string): Entry[] {
  if (!existsSync(join(folder, "package.json"))) return [];
  const manifest: Manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  if (manifest.private) return [];
  return Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    const built = defaultFile(target)?.match(/^\.\/dist\/(.+)\.js$/)?.[1];
    const file =
      built && [`${built}.ts`, `${built}/index.ts`].map((name) => join(folder, "src", name)).find(existsSync);
    return file ? [{ name: manifest.name + subpath.slice(1), file }] : [];
  });
}
