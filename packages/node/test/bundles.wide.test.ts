import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import webpack from "webpack";
import { createScheduler } from "../dist/index.js";
import { moduleOf, outputEntry } from "./output/support";
import { entry, printed, runNode } from "./program";

const packageFolder = dirname(dirname(fileURLToPath(entry)));
const program = `
  import { createScheduler } from ${JSON.stringify(fileURLToPath(entry))};
  try { console.log(createScheduler({ native: true }).clock.name) } catch (error) { console.log(error.message) }
  createScheduler().after(1, () => console.log("ran"));`;

const outputProgram = `
  import { createSocket } from "node:dgram";
  import { openModule, openUdp } from ${JSON.stringify(fileURLToPath(outputEntry))};
  const receiver = createSocket("udp4", (data) => console.log(String(data)) ?? receiver.close());
  receiver.bind(0, "127.0.0.1", async () => {
    const module = await openModule(process.argv[2]);
    module.send("");
    await module.close();
    const priority = process.argv[3];
    const socket = await openUdp({ address: "127.0.0.1", port: receiver.address().port, priority });
    socket.send("heard");
  });`;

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

const BUNDLERS = [
  ["esbuild's module", "app.mjs", esbuild("esm")],
  ["esbuild's CommonJS", "app.cjs", esbuild("cjs")],
  ["webpack's bundle", "app.cjs", withWebpack],
];

async function bundled(source, file, bundle) {
  const folder = mkdtempSync(join(tmpdir(), "tickwork-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const outfile = join(folder, "out", file);
  writeFileSync(join(folder, "main.mjs"), source);
  await bundle(join(folder, "main.mjs"), outfile);
  for (const path of [packageFolder, new URL("..", entry).pathname])
    expect(readFileSync(outfile, "utf8").includes(path), path).toBe(false);
  const addAddon = () =>
    cpSync(join(packageFolder, "prebuilds"), join(folder, "out/prebuilds"), { recursive: true });
  return { outfile, addAddon };
}

test.each(BUNDLERS)(
  "%s holds no path of this machine, and uses the addon once it is beside it",
  async (_name, file, bundle) => {
    const { outfile, addAddon } = await bundled(program, file, bundle);
    expect(runNode([outfile]).out).toMatch(/^native is true, .*: bundling left it behind: .*out\nran$/);
    addAddon();
    expect(runNode([outfile]).out).toBe(`${createScheduler({ native: true }).clock.name}\nran`);
  },
);

test.each(BUNDLERS)(
  "%s has outputs with no further file, and their thread finds the addon",
  async (_name, file, bundle) => {
    const { outfile, addAddon } = await bundled(outputProgram, file, bundle);
    const module = moduleOf('export default () => ({ write: () => console.log("written") })');
    expect(runNode([outfile, module])).toEqual(printed("written\nheard"));
    expect(runNode([outfile, module, "high"]).err).toContain("bundling left it behind");
    addAddon();
    // The system may still refuse the level.
    expect(runNode([outfile, module, "high"]).err).not.toContain("needs the addon");
  },
);
