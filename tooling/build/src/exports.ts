import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname } from "node:path";

/** A path, or a choice of them by condition. */
export type Target = string | null | { [condition: string]: Target };

/** The file that a target gives when no condition matches. */
export function defaultFile(target: Target | undefined): string | undefined {
  if (!target) return undefined;
  return typeof target === "string" ? target : defaultFile(target.default);
}

/** The CommonJS file that stands beside a module or its declarations. */
export function commonJsTwin(path: string): string {
  return path.replace(/\.([jt]s)$/, ".c$1");
}

function ownTargets(): Target[] {
  return Object.values(JSON.parse(readFileSync("package.json", "utf8")).exports);
}

/** For each `dist/<name>.js` that the current package exports: `src/<name>.ts` or `src/<name>/index.ts`. */
export function exportedSources(): Record<string, string> {
  const sources: Record<string, string> = {};
  for (const target of ownTargets()) {
    const name = defaultFile(target)?.match(/^\.\/dist\/(.+)\.js$/)?.[1];
    const source = name && [`src/${name}.ts`, `src/${name}/index.ts`].find(existsSync);
    if (source) sources[name] = source;
  }
  return sources;
}

/** The built modules that the current package exports. */
export function exportedModules(): string[] {
  return ownTargets().flatMap((target): string[] => {
    const file = defaultFile(target);
    if (!file?.endsWith(".js")) return [];
    if (basename(file) !== "*.js") return [file];
    const names = readdirSync(dirname(file)).filter((name) => name.endsWith(".js"));
    return names.map((name) => `${dirname(file)}/${name}`);
  });
}
