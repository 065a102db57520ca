import { existsSync } from "node:fs";
import { join } from "node:path";
import { defaultFile } from "../../build/src/exports";
import { type Package, publishedPackages } from "../../release/src/packages";

/** A module that users can import. */
export interface Entry {
  /** As it is imported: `@tickwork/node/timers`. */
  name: string;
  /** Its source file. */
  file: string;
}

/** The core is first because typedoc documents a name under the first entry that exports it. */
const LEADING = ["core", "node", "browser", "deno", "moddable", "espruino"];

/** The entries of the published packages that have a source file of their own, with the adapters near the top. */
export function findEntries(root: string): Entry[] {
  const rank = ({ folder }: Package): number =>
    LEADING.includes(folder) ? LEADING.indexOf(folder) : LEADING.length;
  return publishedPackages(root)
    .sort((a, b) => rank(a) - rank(b))
    .flatMap(entriesOf);
}

function entriesOf({ path, manifest }: Package): Entry[] {
  return Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    const built = defaultFile(target)?.match(/^\.\/dist\/(.+)\.js$/)?.[1];
    const file =
      built && [`${built}.ts`, `${built}/index.ts`].map((name) => join(path, "src", name)).find(existsSync);
    return file ? [{ name: manifest.name + subpath.slice(1), file }] : [];
  });
}
