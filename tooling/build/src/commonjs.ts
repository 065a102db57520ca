// The last step of a package's build: a CommonJS twin of each module and declaration file, for Jest and for
// TypeScript's CommonJS modes. Runtimes and bundlers that can load the ES modules are never given the twins.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import { commonJsTwin, exportedModules } from "./exports";

// Unlike a plain `require`, this is not something that a bundler for pages tries to follow.
const MODULE_META =
  '"use strict"; const moduleMeta = { get url() { return module.require?.("node:url").pathToFileURL(__filename).href; } };';

/** A file tracer may take the twin for what `require` loads. This line never runs, but has it deploy the module too. */
const traceModule = (file: string): string => `0 && module.require("./${basename(file)}");`;

async function convertModules(entries: string[]): Promise<void> {
  const modules = new Set(entries.map((entry) => resolve(entry)));
  const followImports: Plugin = {
    name: "follow-imports",
    setup({ onResolve }) {
      onResolve({ filter: /./ }, ({ path, kind, resolveDir }) => {
        if (kind === "entry-point") return undefined;
        if (!path.startsWith(".")) return { path, external: true };
        modules.add(resolve(resolveDir, path));
        return { path: commonJsTwin(path), external: true };
      });
    },
  };
  for (const file of modules) {
    const text = readFileSync(file, "utf8");
    await build({
      entryPoints: [file],
      outfile: commonJsTwin(file),
      bundle: true,
      format: "cjs",
      // For "node", esbuild adds a list of the exports, which is not valid with one named `yield`.
      platform: "neutral",
      sourcemap: text.includes("//# sourceMappingURL="),
      define: { "import.meta.url": "moduleMeta.url" },
      banner: text.includes("import.meta.url") ? { js: MODULE_META } : {},
      footer: entries.some((entry) => resolve(entry) === file) ? { js: traceModule(file) } : {},
      plugins: [followImports],
    });
  }
}

/**
 * TypeScript tells two declarations of a class apart if it has private members. So the twin takes the text, and
 * the ES file re-exports it, unless that would lose a default export or an ambient module.
 */
function convertDeclarations(file: string): void {
  const text = readFileSync(file, "utf8");
  const reexport = `export * from "./${basename(file, ".d.ts")}.cjs";\n`;
  if (text === reexport) return;
  writeFileSync(commonJsTwin(file), text.replace(/(["']\.\.?\/[^"']+)\.js(["'])/g, "$1.cjs$2"));
  if (/^export /m.test(text) && !/^export (default|.* as default\b)/m.test(text))
    writeFileSync(file, reexport);
}

await convertModules(exportedModules());
for (const name of readdirSync("dist", { recursive: true, encoding: "utf8" })) {
  if (name.endsWith(".d.ts")) convertDeclarations(join("dist", name));
}
