import { readdirSync } from "node:fs";
import { join } from "node:path";
import { publishedPackages } from "@tickwork/release/packages";
import { beforeAll, expect, inject, test } from "vitest";
import {
  driverInJest,
  expectOneCopyWithSources,
  expectOutputs,
  expectTypes,
  expectWellFormed,
  loadableEntries,
} from "./support/checks";
import { JESTS } from "./support/jest";
import { driverByImport, driverByRequire, install, nativeDriver, run } from "./support/user";

const clone = join(inject("scratch"), "clone");
const names = publishedPackages().map(({ manifest }) => manifest.name);
let project = "";

beforeAll(async () => {
  await run(inject("scratch"), "git", ["clone", inject("repository"), clone]);
  await run(clone, "npm", ["run", "pack"]);
  const tarballs = readdirSync(join(clone, "tarballs")).map((name) => join(clone, "tarballs", name));
  project = await install(["--ignore-scripts", ...tarballs]);
});

test("runs on the native timer with no install script, by import and by require", async () => {
  expect(await driverByImport(project, "@tickwork/node")).toBe(nativeDriver);
  expect(await driverByRequire(project, "@tickwork/node")).toBe(nativeDriver);
});

test("is one copy, with source maps", () => expectOneCopyWithSources(project, "@tickwork/node"));

test.each(JESTS)("Jest $version loads every entry in $environment", async (jest) => {
  const entries = ["@tickwork/node", ...publishedPackages().flatMap(loadableEntries)];
  expect(await driverInJest(project, jest, entries)).toBe(nativeDriver);
});

test("has outputs", () => expectOutputs(project, "@tickwork/node/output"));

test("has types", () => expectTypes(project, "@tickwork/node", "@tickwork/core"));

test.each(names)("%s is well formed", (name) => expectWellFormed(project, name));

// An install from git sets up in the same way, in a clone that npm then removes.
test("building the packages installs none of the test runtimes", () => {
  const installed = readdirSync(join(clone, "node_modules/.pnpm"));
  expect(installed).toContainEqual(expect.stringMatching(/^tsup@/));
  const runtimes = /^(deno@|@deno\+|bun@|@oven\+|node@|node-(linux|bin|darwin|win)-|playwright|@sparticuz\+)/;
  expect(installed.filter((name) => runtimes.test(name))).toEqual([]);
});
