// Whoever can write where the addon is looked for can run code, so each test leaves one where it must not be found.
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { entry, runNode } from "./program";

const dist = dirname(fileURLToPath(entry));
const top = realpathSync(mkdtempSync(join(tmpdir(), "tickwork-")));
afterAll(() => rmSync(top, { recursive: true }));

function write(path, text) {
  mkdirSync(dirname(join(top, path)), { recursive: true });
  writeFileSync(join(top, path), text);
  return join(top, path);
}

const report = `try { createScheduler({ native: true }); console.log("loaded") } catch (error) { console.log(error.message) }`;
const contents = `import { createScheduler } from "./index.js"; ${report}`;
const [script, module] = ["cjs", "esm"].map(
  (format) =>
    buildSync({
      stdin: { contents, resolveDir: dist },
      format,
      bundle: true,
      minify: true,
      platform: "node",
      write: false,
    }).outputFiles[0].text,
);

const cwd = join(top, "work");
for (const folder of ["", "work", "node"])
  cpSync(join(dist, "../prebuilds"), join(top, folder, "prebuilds"), { recursive: true });
for (const name of ["[eval1]", "[stdin]", "[eval]"]) write(`work/${name}`, "");
const app = write("work/app.cjs", script);
const read = `const text = fs.readFileSync(${JSON.stringify(app)}, "utf8");`;
const inVm = (filename) => ["-e", `${read} vm.runInThisContext(text, ${JSON.stringify(filename)})`];

test.each([
  ["standard input", ["-"], script],
  ["a module on standard input", ["--input-type=module"], module],
  ["the same with Error frozen", ["--frozen-intrinsics", "--input-type=module"], module],
  ["eval", ["-e", `${read} eval(text)`]],
  ["an eval Worker", ["-e", `${read} new worker_threads.Worker(text, { eval: true })`]],
  ["a vm script with a relative name", inVm("app.cjs")],
  ["a vm script with a made-up name", inVm(join(cwd, "none.cjs"))],
  ["the REPL", ["-i"], `${read} vm.runInThisContext(text, "REPL1")\n`],
])("a bundle run from %s loads no addon", (_, args, input) => {
  expect(runNode(args, { cwd, input }).out).toContain("cannot be used: this code has no file of its own");
});

test.each(["x/app.cjs", "dist/app.cjs", "node/dist/app.cjs"])(
  "a bundle at %s does not look above it",
  (path) => {
    expect(runNode([write(path, script)], { cwd }).out).toContain("bundling left it behind");
  },
);

test("a bundle finds the addon beside it, with Error frozen too", () => {
  expect(runNode(["--frozen-intrinsics", "app.cjs"], { cwd }).out).toBe("loaded");
});

test("only in a model of Next.js's server does a bundle take the addon from node_modules", () => {
  const installed = join(top, "site/node_modules/@tickwork/node");
  for (const folder of ["dist", "prebuilds", "package.json"])
    cpSync(join(dist, "..", folder), join(installed, folder), { recursive: true });
  const url = JSON.stringify(pathToFileURL(join(installed, "dist/index.js")));
  const withPaths = module.replaceAll("import.meta.url", url).replaceAll("__dirname", '"/ROOT"');
  const webpack = "function __webpack_require__() {} __non_webpack_require__ = require;";
  const chunks = [
    write("site/turbopack/chunk.mjs", withPaths.replaceAll("process.turbopack", "true")),
    write("site/webpack/chunk.cjs", webpack + script),
  ];
  // Bun's bundler writes paths too, and a child of that server has its environment.
  const child = runNode([write("site/bun/chunk.mjs", withPaths)], { env: { NEXT_RUNTIME: "nodejs" } });
  expect(child.out).toContain("bundling left it behind");
  for (const chunk of chunks) {
    expect(runNode([chunk], { env: { NEXT_RUNTIME: "nodejs" } }).out).toBe("loaded");
    expect(runNode([chunk], { env: {} }).out).toContain("bundling left it behind");
  }
});

test("the package finds its addon under any name", () => {
  for (const folder of ["dist", "prebuilds", "package.json"])
    cpSync(join(dist, "..", folder), join(top, "node_modules/alias", folder), { recursive: true });
  for (const folder of ["dist", "package.json"])
    cpSync(join(dist, "../../core", folder), join(top, "node_modules/@tickwork/core", folder), {
      recursive: true,
    });
  expect(runNode(["-e", `const { createScheduler } = require("alias"); ${report}`], { cwd }).out).toBe(
    "loaded",
  );
});
