import { commonJsTwin, defaultFile, type Target } from "../../build/src/exports";
import type { Manifest } from "./packages";

/**
 * These can load an ES module by `require`: Node, bundlers, and Bun. They get the same file as by `import`, and
 * so one copy of the core. What is left for `require` is the likes of Jest.
 */
const REQUIRE_LOADS_MODULES = ["module-sync", "module", "bun"];

export type EntryFields = Pick<Manifest, "main" | "types" | "typesVersions" | "exports">;

/** Spells out every condition of each export, which may be written as just `"./name": "./dist/name.js"`. */
export function expandExports(exports: Manifest["exports"]): Manifest["exports"] {
  return Object.fromEntries(Object.entries(exports).map(([subpath, target]) => [subpath, expand(target)]));
}

function expand(target: Target): Target {
  if (typeof target === "string") {
    return target.endsWith(".js")
      ? expand({ types: target.replace(/js$/, "d.ts"), default: target })
      : target;
  }
  const declarations = defaultFile(target?.types);
  if (!target || !declarations) return target;
  const types = { require: commonJsTwin(declarations), default: declarations };
  const { default: file, ...conditions } = target;
  if (typeof file !== "string") return { types };
  const modules = Object.fromEntries(REQUIRE_LOADS_MODULES.map((condition) => [condition, file]));
  return { ...conditions, types, ...modules, require: commonJsTwin(file), default: file };
}

/** Expanded `exports`, with the older fields that say the same to TypeScript's `node10` resolution. */
export function entryFields(
  exports: Manifest["exports"],
  main: Target | undefined = exports["."],
): EntryFields {
  const subpaths: Record<string, string[]> = {};
  for (const [subpath, target] of Object.entries(exports)) {
    const isMovedJson = typeof target === "string" && target.endsWith(".json") && target !== subpath;
    const types = isMovedJson ? target : commonJsTypes(target);
    if (!types || subpath === ".") continue;
    const name = subpath.slice("./".length);
    // A pattern also catches the paths of real files, such as the one in `types`. Those fall back to themselves.
    subpaths[name] = name === "*" ? [types, name] : [types];
  }
  return {
    main: commonJsTwin(defaultFile(main) ?? ""),
    types: commonJsTypes(main),
    exports,
    typesVersions: Object.keys(subpaths).length ? { "*": subpaths } : undefined,
  };
}

function commonJsTypes(target: Target | undefined): string | undefined {
  const declarations = typeof target === "object" ? defaultFile(target?.types) : undefined;
  return declarations && commonJsTwin(declarations);
}
