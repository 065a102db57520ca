import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { workspaceRoot } from "@tickwork/release/packages";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { expect } from "vitest";
import { runJest } from "./jest";
import { run, runFile, SEND_TWO } from "./user";

const attw = join(workspaceRoot, "tests/release/node_modules/@arethetypeswrong/cli/dist/index.js");
const tsc = join(workspaceRoot, "node_modules/typescript/bin/tsc");
const licence = readFileSync(join(workspaceRoot, "LICENSE"), "utf8");

/** Holds an installed package to publint and attw, and looks for its licence. */
export async function expectWellFormed(project, name) {
  const folder = join(project, "node_modules", name);
  expect(readFileSync(join(folder, "LICENSE"), "utf8")).toBe(licence);

  const { messages, pkg } = await publint({ pkgDir: folder, pack: false, strict: true, level: "warning" });
  expect(messages.map((message) => formatMessage(message, pkg, { color: false }))).toEqual([]);

  await run(project, "tar", ["-czf", "installed.tgz", "-C", dirname(folder), basename(folder)]);
  const report = await run(project, process.execPath, [attw, "installed.tgz"]);
  // It also exits with 0 for a package that has no types at all.
  expect(report).not.toContain("does not contain types");
}

/** Type-checks a user's program, and the declarations that it loads. */
export async function expectTypes(project, adapter, core) {
  const source = `
    import { clock, Countdown, timers } from "${adapter}";
    import type { Scheduler } from "${core}";
    export const scheduler: Scheduler = timers;
    // @ts-expect-error
    export const wrong = () => new Countdown(clock, "soon");`;
  const check = async (file, text, module, ...flags) => {
    const options = ["--strict", "--target", "es2022", "--module", module, ...flags];
    expect(await runFile(project, file, text, [process.execPath, tsc, ...options])).toBe("");
  };
  await check("user.ts", source, "preserve", "--noEmit");
  await check("user.ts", source, "commonjs");
  expect(await run(project, process.execPath, ["-p", 'require("./user.js").scheduler.size'])).toBe("0");

  // One module of each kind, which agree on what a Scheduler is.
  writeFileSync(join(project, "user.cts"), source);
  const both = `${source}
    import { scheduler as fromCommonJs } from "./user.cjs";
    export const same: Scheduler = fromCommonJs;`;
  await check("user.mts", both, "node16", "--noEmit");
}

/** The driver in a Jest with no configuration, after it has required `names`, of which the first is an adapter. */
export async function driverInJest(project, jest, names) {
  const source = `
    const [{ Scheduler, timers }, ...others] = ${JSON.stringify(names)}.map((name) => require(name));
    test("loads", async () => {
      for (const other of others) expect(other.Scheduler ?? Scheduler).toBe(Scheduler);
      await timers.sleep(1);
      process.stdout.write(timers.clock.name);
    });`;
  writeFileSync(join(project, "loads.test.js"), source);
  return runJest((command, ...args) => run(project, command, args), jest);
}

/** An output works by import, by require, and from the CommonJS files that an older Node loads. */
export async function expectOutputs(project, name) {
  const source = (load) =>
    `(async () => console.log(await (${SEND_TWO})(${load}("node:dgram"), ${load}("${name}"))))()`;
  expect(await runFile(project, "output.mjs", source("await import"))).toBe("ab");
  for (const flags of [[], ["--no-experimental-require-module"]])
    expect(await runFile(project, "output.cjs", source("require"), [process.execPath, ...flags])).toBe("ab");
}

/** The modules that a package exports, but for those that need a board or a worker, or carry their own core. */
export function loadableEntries({ manifest }) {
  return Object.entries(manifest.exports)
    .filter(([subpath, target]) => !subpath.includes("*") && target.default)
    .map(([subpath]) => manifest.name + subpath.slice(1))
    .filter((name) => !/moddable|espruino|worker|standalone|register/.test(name));
}

/** Node gives `import` and `require` the same modules, and a stack that names their sources. */
export async function expectOneCopyWithSources(project, adapter) {
  const source = `
    import { createRequire } from "node:module";
    import { timers } from "${adapter}";
    console.log(timers === createRequire(import.meta.url)("${adapter}").timers);
    try { timers.after("soon"); } catch (error) { console.log(error.stack); }`;
  const lines = await runFile(project, "copies.mjs", source, [process.execPath, "--enable-source-maps"]);
  expect(lines).toMatch(/^true\n.*core.src.check\.ts:\d+/s);
}
