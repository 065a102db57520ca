import type { Target } from "../../build/src/exports";
import { expandExports } from "./entry-fields";
import type { Manifest } from "./packages";

type Exports = Manifest["exports"];

/**
 * Replaces the exports that fit a pattern with the pattern, which resolves to the same files. The others stay as
 * they are, and resolvers prefer them because they are more specific. Both arguments have `*` where the name goes.
 */
export function usePattern(exports: Exports, pattern: string, file: string): Exports {
  const prefix = pattern.slice(0, -"*".length);
  const fits = ([subpath, target]: [string, Target]): boolean => {
    const expected = expandExports({ [subpath]: file.replace("*", subpath.slice(prefix.length)) });
    return subpath.startsWith(prefix) && JSON.stringify(target) === JSON.stringify(expected[subpath]);
  };
  const entries = Object.entries(exports);
  if (!entries.some(fits)) return exports;
  const others = Object.fromEntries(entries.filter((entry) => !fits(entry)));
  return { ...others, ...expandExports({ [pattern]: file }) };
}
