import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { publishedPackages, readManifest } from "@tickwork/release/packages";
import { findBun, findDeno } from "@tickwork/runtimes/binaries";
import { build } from "esbuild";
import { beforeAll, expect, inject, test } from "vitest";
import {
  driverInJest,
  expectOneCopyWithSources,
  expectOutputs,
  expectTypes,
  expectWellFormed,
} from "./support/checks";
import { JESTS } from "./support/jest";
import { driverByImport, driverByRequire, install, nativeDriver, run, runFile } from "./support/user";

const url = `git+${pathToFileURL(inject("repository"))}`;
const packages = publishedPackages();
const adapters = packages
  .map(({ folder }) => folder)
  .filter((folder) => ["node", "browser", "deno", "moddable", "espruino"].includes(folder));
let project = "";

beforeAll(async () => {
  project = await install([url]);
});

function bundle(contents) {
  const stdin = { contents, resolveDir: project };
  return build({ stdin, absWorkingDir: project, bundle: true, write: false, metafile: true });
}

test("runs on the native timer, by import and by require", async () => {
  expect(await driverByImport(project, "tickwork")).toBe(nativeDriver);
  expect(await driverByRequire(project, "tickwork")).toBe(nativeDriver);
});

test("is one copy, with source maps", () => expectOneCopyWithSources(project, "tickwork"));

test.each(JESTS)("Jest $version loads it in $environment", async (jest) => {
  // jsdom asks for the browser's adapter.
  const driver = jest.environment === "node" ? nativeDriver : "setTimeout";
  expect(await driverInJest(project, jest, ["tickwork", "tickwork/core", "tickwork/compat"])).toBe(driver);
});

test("has the command that uploads to a board", async () => {
  expect(await run(project, "npm", ["exec", "--no", "--", "tickwork-upload", "--help"])).toContain(
    "tickwork-upload",
  );
});

test("has outputs", () => expectOutputs(project, "tickwork/node/output"));

test("has types", () => expectTypes(project, "tickwork", "tickwork/core"));

test("is well formed", () => expectWellFormed(project, "tickwork"));

test("spells out each package's exports, since mcpack cannot follow a pattern", () => {
  const { exports } = readManifest(join(project, "node_modules/tickwork"));
  const subpaths = packages.flatMap(({ folder, manifest }) =>
    Object.keys(manifest.exports).map((subpath) => `./${folder}${subpath.slice(1)}`),
  );
  const expected = [
    ".",
    ...subpaths.filter((subpath) => !subpath.endsWith("/package.json")),
    "./package.json",
  ];
  expect(Object.keys(exports)).toEqual(expected);
});

test.each(adapters)("the %s condition wins over Node's own", async (condition) => {
  const source = `console.log(import.meta.resolve("tickwork"), import.meta.resolve("tickwork/${condition}"));`;
  const paths = await runFile(project, "resolve.mjs", source, [
    process.execPath,
    `--conditions=${condition}`,
  ]);
  const [main, adapter] = paths.split(" ");
  expect(main).toContain(`/tickwork/dist/${condition}/`);
  expect(main).toBe(adapter);
});

test.each([
  ["Deno", findDeno, "deno", ["--allow-read"]],
  ["Bun", findBun, "node", []],
])("%s runs on its adapter", async (_name, find, adapter, flags) => {
  const source = `
    import { timers } from "tickwork";
    import * as adapter from "tickwork/${adapter}";
    import required from "./required.cjs";
    await timers.sleep(1);
    console.log(timers === adapter.timers && timers === required.timers);`;
  writeFileSync(join(project, "required.cjs"), `exports.timers = require("tickwork/${adapter}").timers;`);
  expect(await runFile(project, "runtime.mjs", source, [find(), "run", ...flags])).toBe("true");
});

test("a bundle for a page has the browser's adapter and one core, by import and by require", async () => {
  const { metafile } = await bundle(
    'export * from "tickwork"; export const core = require("tickwork/core");',
  );
  const inputs = Object.keys(metafile.inputs).filter((path) => /\/index\.c?js$/.test(path));
  expect(inputs.map((path) => path.split("/")[3]).sort()).toEqual(["browser", "core"]);
});

test("a bundler keeps the worker, which exports nothing", async () => {
  const { outputFiles } = await bundle('import "tickwork/browser/worker";');
  expect(outputFiles[0].text).toContain("postMessage");
});

test("every entry of every package has a subpath, and all that Node can load share one core", async () => {
  const subpaths = packages.flatMap(({ folder, manifest }) =>
    Object.entries(manifest.exports)
      .filter(
        ([subpath, target]) =>
          !/\*|package\.json/.test(subpath) && (typeof target === "string" || target.default),
      )
      .map(([subpath]) => `tickwork/${folder}${subpath.slice(1)}`),
  );
  // These need another host's globals, or are meant to carry a core of their own.
  const loadable = subpaths.filter(
    (name) => !/moddable|espruino|worker|standalone|register|\.json$/.test(name),
  );
  const source = `
    import { statSync } from "node:fs";
    import { Scheduler } from "tickwork/core";
    for (const name of ${JSON.stringify(subpaths)}) statSync(new URL(import.meta.resolve(name)));
    for (const name of ${JSON.stringify(loadable)}) {
      const entry = await import(name);
      if (entry.Scheduler) console.log(name, entry.Scheduler === Scheduler);
    }`;
  const lines = await runFile(project, "entries.mjs", source);
  expect(lines).toContain("tickwork/node true");
  expect(lines).not.toContain("false");
});

test("brings only the libraries that the packages need at run time", () => {
  const needed = packages.flatMap(({ manifest }) => Object.keys(manifest.dependencies ?? {}));
  const expected = new Set(needed.map((name) => name.split("/")[0].replace("@tickwork", "tickwork")));
  const installed = readdirSync(join(project, "node_modules")).filter((name) => !name.startsWith("."));
  expect(new Set(installed), "the root package.json must list each package's dependencies").toEqual(expected);
});

test("with no compiler, it installs and runs on setTimeout", async () => {
  const absent = join(inject("scratch"), "no-compiler");
  const bare = await install([url], { CC: absent, CXX: absent });
  expect(await driverByImport(bare, "tickwork")).toBe("setTimeout");
});
