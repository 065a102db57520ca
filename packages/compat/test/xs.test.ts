import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bundleForXs, findSdk, NO_SDK, runOnSdk, runOnXs } from "@tickwork/devices/xs";
import { expect, test } from "vitest";
import { allPassed, define } from "./replay/expected";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const sdk = findSdk();

test("the recordings replay on XS, with the package frozen as in ROM", { timeout: 600_000 }, async () => {
  const contents = `
    import * as compat from "@tickwork/compat";
    import { replayAll } from "./replay/program";
    for (const name of Object.keys(compat)) harden(compat[name]);
    print(JSON.stringify(replayAll()));`;
  const script = await bundleForXs(undefined, {
    stdin: { contents, resolveDir: path(".") },
    alias: { "@tickwork/compat": path("../dist/xs/index.js") },
    define,
  });
  expect((await runOnXs(script)).map((line) => JSON.parse(line))).toEqual([allPassed]);
});

test("what the manifest links imports only the core, which the Moddable manifest has", () => {
  const imported = readFileSync(path("../dist/xs/index.js"), "utf8").match(
    /(?<=^(import|}).* from ")[^"]+/gm,
  );
  expect(new Set(imported)).toEqual(new Set(["@tickwork/core"]));
});

test("an app preloads the manifest with the Moddable SDK", { timeout: 600_000 }, async ({ skip }) => {
  skip(!sdk, NO_SDK);
  const lines = await runOnSdk(sdk, "compat", path("moddable-app/manifest.json"));
  expect(lines).toEqual(["same class: true", "5MHz 4295000000", "wiring", "stens 7"]);
});
