import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import webpack from "webpack";
import { createScheduler } from "../dist/index.js";
import { entry, runNode } from "./program";

const packageFolder = dirname(dirname(fileURLToPath(entry)));
const program = `
  import { createScheduler } from ${JSON.stringify(fileURLToPath(entry))};
  try { console.log(createScheduler({ native: true }).clock.name) } catch (error) { console.log(error.message) }
  createScheduler().after(1, () => console.log("ran"));`;

const esbuild = (format) => (input, outfile) =>
  build({ entryPoints: [input], outfile, format, bundle: true, minify: true, platform: "node" });

async function withWebpack(input, outfile) {
  const output = { path: dirname(outfile), filename: basename(outfile) };
  const optimization = { minimize: false };
  const stats = await promisify(webpack)({
    entry: input,
    output,
    target: "node",
    mode: "production",
    optimization,
    context: packageFolder,
  });
  expect(stats.toJson()).toMatchObject({ errors: [], warnings: [] });
}

test.each([
  ["esbuild's module", "app.mjs", esbuild("esm")],
  ["esbuild's CommonJS", "app.cjs", esbuild("cjs")],
  ["webpack's bundle", "app.cjs", withWebpack],
])(
  "%s holds no path of this machine, and uses the addon once it is beside it",
  async (_name, file, bundle) => {
    const folder = mkdtempSync(join(tmpdir(), "tickwork-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const outfile = join(folder, "out", file);
    writeFileSync(join(folder, "main.mjs"), program);
    await bundle(join(folder, "main.mjs"), outfile);

    for (const path of [packageFolder, new URL("..", entry).pathname])
      expect(readFileSync(outfile, "utf8").includes(path), path).toBe(false);
    expect(runNode([outfile]).out).toMatch(/^native is true, .*: bundling left it behind: .*out\nran$/);

    cpSync(join(packageFolder, "prebuilds"), join(folder, "out/prebuilds"), { recursive: true });
    expect(runNode([outfile]).out).toBe(`${createScheduler({ native: true }).clock.name}\nran`);
  },
);
