// Copies in the modules that the manifests name, so that no manifest depends on where packages are installed.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { keepInRom } from "@tickwork/devices/xs";

const PRELOADED = {
  "core.js": "@tickwork/core",
  "host.js": "@tickwork/core/host",
  "conformance.js": "@tickwork/conformance",
};

for (const [file, entry] of Object.entries(PRELOADED)) {
  const code = readFileSync(new URL(import.meta.resolve(entry)), "utf8");
  // The SDK's compiler would open a source map.
  writeFileSync(`dist/${file}`, keepInRom(code.replace(/^\/\/# sourceMappingURL=.*/m, "")));
}

// The SDK has TypeScript look for a module's types beside the file that the manifest names.
const coreFolder: string = fileURLToPath(new URL(".", import.meta.resolve("@tickwork/core")));
for (const file of readdirSync(coreFolder).filter((name) => name.endsWith(".d.cts"))) {
  cpSync(coreFolder + file, `dist/core-types/${file}`);
}
writeFileSync("dist/core.d.ts", 'export * from "./core-types/index.cjs";\n');
writeFileSync("dist/host.d.ts", 'export * from "./core-types/host.cjs";\n');

// mcpack links each file that imports lead to. This entry leads it to the manifest's core, not to a second one.
const adapter: string = readFileSync("dist/index.js", "utf8");
writeFileSync("dist/mcpack.js", adapter.replaceAll('"@tickwork/core"', '"./core.js"'));
