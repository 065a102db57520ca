import type { Target } from "../../build/src/exports";
import { type EntryFields, entryFields } from "./entry-fields";
import { usePattern } from "./export-patterns";
import type { Manifest, Package } from "./packages";

/**
 * The adapter for each export condition. The first match wins, and Deno and Bun also match "node", as a bundler
 * for Electron's pages does. A host that is none of these is likeliest to have the web's timers.
 */
const ADAPTERS = {
  moddable: "moddable",
  espruino: "espruino",
  deno: "deno",
  bun: "node",
  browser: "browser",
  node: "node",
  default: "browser",
};

/** What mcpack needs of the committed manifest, for a project that links to a clone. */
const FOR_MCPACK = ["./core", "./moddable"];

export type DerivedFields = EntryFields &
  Pick<Manifest, "version" | "bin" | "sideEffects" | "peerDependenciesMeta">;

/**
 * The fields of the `tickwork` package's manifest that follow from those of the packages in it. The committed manifest
 * is kept short by export patterns. The installed one spells every export out, since Moddable's mcpack fails on those.
 */
export function deriveFields(packages: Package[], isSpelledOut: boolean): DerivedFields {
  const subpaths: Record<string, Target> = {};
  const sideEffects: string[] = [];
  const bin: Record<string, string> = {};
  const peerDependenciesMeta = {};
  for (const { folder, manifest } of packages) {
    for (const [subpath, target] of Object.entries(manifest.exports)) {
      if (subpath !== "./package.json")
        subpaths[`./${folder}${subpath.slice(1)}`] = moveTarget(folder, target);
    }
    const effects = manifest.sideEffects ?? true;
    sideEffects.push(...(effects === true ? ["**"] : effects || []).map((path) => move(folder, path)));
    for (const [name, path] of Object.entries(manifest.bin ?? {})) bin[name] = move(folder, path);
    Object.assign(peerDependenciesMeta, manifest.peerDependenciesMeta);
  }

  const main: Record<string, Target> = {};
  for (const [condition, folder] of Object.entries(ADAPTERS)) {
    const target = subpaths[`./${folder}`];
    if (target) main[condition] = target;
  }
  const all = { ".": main, ...subpaths };
  const exports = isSpelledOut ? all : shorten(all, packages);
  return {
    // The packages are versioned as one.
    version: packages[0]?.manifest.version ?? "0.0.0",
    sideEffects,
    bin,
    ...entryFields({ ...exports, "./package.json": "./package.json" }, main.node),
    peerDependenciesMeta,
  };
}

function shorten(all: Manifest["exports"], packages: Package[]): Manifest["exports"] {
  let exports = usePattern(all, "./*", move("*", "dist/index.js"));
  for (const { folder } of packages)
    exports = usePattern(exports, `./${folder}/*`, move(folder, "dist/*.js"));
  for (const subpath of FOR_MCPACK) exports[subpath] = all[subpath] ?? null;
  return exports;
}

function move(folder: string, path: string): string {
  return `./dist/${folder}/${path.replace(/^\.\//, "")}`;
}

function moveTarget(folder: string, target: Target): Target {
  if (typeof target === "string") return move(folder, target);
  if (!target) return target;
  // That entry relies on a manifest.json, which mcpack looks for only at a package's root.
  const { moddable: _, ...conditions } = target;
  return Object.fromEntries(Object.entries(conditions).map(([key, to]) => [key, moveTarget(folder, to)]));
}
