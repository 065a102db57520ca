import { readFileSync } from "node:fs";
import { relative } from "node:path";
import type { Reflection } from "typedoc";
import type { Problem } from "../../docs/src/problem";

/** The source file that declares a name. */
export function fileOf(reflection: Reflection): string | undefined {
  return reflection.project.getSymbolIdFromReflection(reflection)?.fileName;
}

/** A problem at the declaration of a name. */
export function problemAt(root: string, reflection: Reflection, message: string): Problem {
  const { fileName = "", pos = 0 } = reflection.project.getSymbolIdFromReflection(reflection) ?? {};
  const line = readFileSync(fileName, "utf8").slice(0, pos).split("\n").length;
  return { path: relative(root, fileName), line, message };
}

/** A name without its entry: `Scheduler.every`. */
export function localName(reflection: Reflection): string {
  return reflection.getFriendlyFullName().replace(/^[^.]*\./, "");
}
