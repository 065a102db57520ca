// Writes what devices load, after tsup: an Espruino module for each library, and the modules of manifest.json.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildEspruinoModule } from "@tickwork/devices/espruino";
import { keepInRom } from "@tickwork/devices/xs";
import { build } from "esbuild";

const libraries: string[] = readdirSync("src")
  .filter((file) => file.endsWith(".ts") && file !== "index.ts")
  .map((file) => file.slice(0, -".ts".length));

mkdirSync("dist/espruino", { recursive: true });
writeFileSync("dist/espruino/package.json", '{ "type": "commonjs" }\n');
const declarations: string[] = [];
// Sming's clocks need BigInt.
for (const library of libraries.filter((name) => name !== "sming-clocks")) {
  const { name, code } = await buildEspruinoModule(`tickwork-${library}`, `src/${library}.ts`);
  writeFileSync(`dist/espruino/${name}.js`, code);
  declarations.push(`declare module "${name}" {\n  export * from "@tickwork/compat/${library}";\n}\n`);
}
writeFileSync("dist/espruino-types.d.ts", declarations.join(""));

// XS finds a module by its name in a manifest, not by its path. So the main entry is one file, and each
// subpath re-exports its share.
const { outputFiles } = await build({
  entryPoints: ["dist/index.js"],
  bundle: true,
  write: false,
  format: "esm",
  target: "es2022",
  packages: "external",
  // Its few checks are copied in, so that an app need not link the rest of that module.
  alias: { "@tickwork/core/host": fileURLToPath(import.meta.resolve("@tickwork/core/host")) },
});
mkdirSync("dist/xs/libraries", { recursive: true });
writeFileSync("dist/xs/index.js", keepInRom(outputFiles[0]?.text as string));
// The SDK has TypeScript look for a module's types beside it.
writeFileSync("dist/xs/index.d.ts", 'export * from "../index.js";\n');
for (const library of libraries) {
  const names = Object.keys(await import(`../dist/${library}.js`)).join(", ");
  writeFileSync(`dist/xs/libraries/${library}.js`, `export { ${names} } from "@tickwork/compat";\n`);
  writeFileSync(`dist/xs/libraries/${library}.d.ts`, `export * from "../../${library}.js";\n`);
}
