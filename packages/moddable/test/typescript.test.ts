import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MODDABLE_PACKAGE } from "@tickwork/devices/xs";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";

const read = (file) => readFileSync(join(MODDABLE_PACKAGE, file), "utf8");
const TYPINGS = ["xs", "embedded_io/_common", "embedded_io/digital"];

/** The errors in a main.ts, by a model of the SDK's tsconfig: a module is found by its path in a manifest. */
function errorsIn(source) {
  const folder = mkdtempSync(join(tmpdir(), "tickwork-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const main = join(folder, "main.ts");
  writeFileSync(main, source);
  const modules = readdirSync(MODDABLE_PACKAGE)
    .filter((file) => file.startsWith("manifest"))
    .flatMap((file) => Object.entries(JSON.parse(read(file)).modules));
  const typings = TYPINGS.map((name) =>
    join(MODDABLE_PACKAGE, `node_modules/@moddable/typings/${name}.d.ts`),
  );
  const program = ts.createProgram([main, ...typings], {
    paths: Object.fromEntries(modules.map(([name, path]) => [name, [join(MODDABLE_PACKAGE, path)]])),
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2022.d.ts"],
    types: [],
    strict: true,
  });
  return program
    .getSemanticDiagnostics(program.getSourceFile(main))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

test("the example compiles as main.ts", () => {
  expect(errorsIn(read("examples/esp32/main.js"))).toEqual([]);
});

test("each module of the manifests has its types", () => {
  const source = `
    import { seconds } from "@tickwork/core";
    import { checkNumber } from "@tickwork/core/host";
    import { timers } from "@tickwork/moddable";
    seconds("1");
    checkNumber("ms", "1");
    timers.sleep("1");`;
  expect(errorsIn(source)).toEqual(Array(3).fill(expect.stringContaining("'string' is not assignable")));
});
