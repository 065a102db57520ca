import { createHash } from "node:crypto";
import { dirname, resolve } from "node:path";
import { type Program, parse } from "acorn";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { root } from "../paths";
import { findBanned } from "./banned";
import {
  DEPENDENT_EXPORTS,
  HOST_ENTRY,
  LAYOUT,
  LINKED_RANGE_ERROR,
  PUBLIC_ENTRIES,
  RANGE_ERROR,
  REPLACED,
  SCHEDULER_ENTRY,
  SPARING,
} from "./layout";
import { lower } from "./lower";
import type { Linker } from "./plugins/link";
import { privateNames } from "./private-names";
import { requiredNames, type StoredModule } from "./stored";

export interface EspruinoModule extends StoredModule {
  /** The modules that it requires directly. */
  requires: string[];
  /** Its public exports. */
  exports: string[];
}

const TICKWORK = /^@tickwork\/(core|core\/host|espruino)$/;

/** Tickwork's own modules, each after those it requires. */
export async function buildTickworkModules(): Promise<EspruinoModule[]> {
  const { linker, exported, isPublic } = await linkTable();
  const modules: EspruinoModule[] = [];
  for (const [name, names] of exported) {
    const code = lower(await bundleOwn(name, names), {
      ...linker,
      isSparing: SPARING.includes(name),
      dependentExports: DEPENDENT_EXPORTS[name],
    });
    modules.push(describe(name, code, names.filter(isPublic)));
  }
  return modules;
}

/**
 * Builds an ES module as an Espruino module, or throws with what Espruino would get wrong in it. What it imports
 * from @tickwork/core, @tickwork/core/host or @tickwork/espruino is required from Tickwork's modules, what
 * `options.external` lists is required under that name, and the rest is bundled. `entry` is a path, or else
 * `options.stdin` is the source.
 */
export async function buildEspruinoModule(
  name: string,
  entry: string | undefined,
  options: BuildOptions = {},
): Promise<EspruinoModule> {
  const { importOf } = (await linkTable()).linker;
  const bundle = await bundleFor(undefined, { ...options, ...(entry && { entryPoints: [entry] }) });
  const code = lower(bundle, { importOf, exportOf: (exported) => exported });
  return describe(name, code, namesIn(bundle, "ExportNamedDeclaration"));
}

function describe(name: string, code: string, exports: string[]): EspruinoModule {
  if (name.length > 28) throw new RangeError(`a name in Storage has at most 28 characters, got "${name}"`);
  const banned = findBanned(code);
  if (banned.length) throw new Error(`${name} would go wrong on Espruino:\n  ${banned.join("\n  ")}`);
  return { name, code, requires: requiredNames(code), exports };
}

interface LinkTable {
  linker: Linker;
  /** For each module, the names that it must export. */
  exported: Map<string, string[]>;
  isPublic(name: string): boolean;
}

let table: Promise<LinkTable> | undefined;

function linkTable(): Promise<LinkTable> {
  table ??= makeLinkTable();
  return table;
}

async function makeLinkTable(): Promise<LinkTable> {
  const publicNames = await exportsOf(PUBLIC_ENTRIES);
  const wanted = new Set([...publicNames, ...(await exportsOf([HOST_ENTRY])), "RangeError"]);
  const owners = new Map<string, string>();
  const exported = new Map<string, string[]>();
  // Last to first, so that all who import from a module have spoken before its turn.
  for (const [module, files] of Object.entries(LAYOUT).reverse()) {
    const names = (await exportsOf(files)).filter((name) => wanted.has(name));
    for (const name of names) owners.set(name, module);
    for (const name of namesIn(await bundleOwn(module, names), "ImportDeclaration")) wanted.add(name);
    exported.set(module, names);
  }
  const isPublic = (name: string): boolean => publicNames.includes(name);
  const exportOf = (name: string): string => (isPublic(name) ? name : shortName(name));
  if (new Set([...owners.keys()].map(exportOf)).size < owners.size)
    throw new Error("two short names collide");
  const importOf: Linker["importOf"] = (source, name) => {
    if (!TICKWORK.test(source)) return { module: source, property: name };
    const module = owners.get(name);
    if (!module) throw new Error(`${name} is in none of the Espruino modules`);
    return { module, property: exportOf(name) };
  };
  return { linker: { importOf, exportOf }, exported: new Map([...exported].reverse()), isPublic };
}

/** A name of up to four characters costs one JsVar. A hash keeps its meaning from one release to the next. */
function shortName(name: string): string {
  const hash = createHash("sha256").update(name).digest();
  return String.fromCharCode(65 + (hash.readUInt16BE(0) % 26), 97 + (hash.readUInt16BE(2) % 26));
}

async function exportsOf(files: readonly string[]): Promise<string[]> {
  const { metafile } = await build({ ...COMMON, stdin: reexport(files, "*"), metafile: true });
  return Object.values(metafile?.outputs ?? {}).flatMap((output) => output.exports);
}

function bundleOwn(module: string, names: string[]): Promise<string> {
  const all = reexport(LAYOUT[module] ?? [], "*");
  const barrel: Plugin = {
    name: "barrel",
    setup(builder): void {
      builder.onResolve({ filter: /^barrel$/ }, () => ({ path: "barrel", namespace: "barrel" }));
      builder.onLoad({ filter: /./, namespace: "barrel" }, () => all);
    },
  };
  const stdin = reexport(["barrel"], `{ ${names.join(", ")} }`);
  return bundleFor(module, { ...privateNames(module), stdin, plugins: [barrel] });
}

function reexport(files: readonly string[], what: string): { contents: string; resolveDir: string } {
  const contents = files.map((file) => `export ${what} from ${JSON.stringify(file)};`).join("\n");
  return { contents, resolveDir: root };
}

const COMMON = {
  bundle: true,
  write: false,
  format: "esm",
  target: "es2020",
  platform: "neutral",
  logLevel: "silent",
  external: ["@tickwork/core", "@tickwork/core/host", "@tickwork/espruino"],
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
} satisfies BuildOptions;

/** One ES module, in which whatever belongs to a Tickwork module other than `module` stays an import. */
async function bundleFor(module: string | undefined, options: BuildOptions): Promise<string> {
  const elsewhere = Object.entries(LAYOUT).flatMap(([name, files]) => (name === module ? [] : files));
  const split: Plugin = {
    name: "split",
    setup(builder): void {
      builder.onResolve({ filter: /./ }, ({ path, importer }) => {
        const file = resolve(dirname(importer), path).replace(/(\.ts)?$/, ".ts");
        if (elsewhere.includes(file))
          return { path: "@tickwork/espruino", external: true, sideEffects: false };
        if (REPLACED.has(file)) return { path: REPLACED.get(file) as string, sideEffects: false };
        return module && path === "@tickwork/core"
          ? { path: SCHEDULER_ENTRY, sideEffects: false }
          : undefined;
      });
    },
  };
  const { outputFiles } = await build({
    ...COMMON,
    ...options,
    write: false,
    external: [...COMMON.external, ...(options.external ?? [])],
    plugins: [...(options.plugins ?? []), split],
    inject: [elsewhere.includes(RANGE_ERROR) ? LINKED_RANGE_ERROR : RANGE_ERROR],
  });
  return outputFiles[0]?.text as string;
}

function namesIn(bundle: string, kind: "ImportDeclaration" | "ExportNamedDeclaration"): string[] {
  const { body }: Program = parse(bundle, { ecmaVersion: "latest", sourceType: "module" });
  return body
    .flatMap((node): object[] => (node.type === kind && "specifiers" in node ? node.specifiers : []))
    .flatMap((specifier: { imported?: { name: string }; exported?: { name: string } }) => {
      return (specifier.imported ?? specifier.exported)?.name ?? [];
    });
}
