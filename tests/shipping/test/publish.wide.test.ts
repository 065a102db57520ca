// The release workflow's two commands, on a copy of the working tree and a registry of the test's own. The tests are
// its steps, in order.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { publishedPackages, readManifest } from "@tickwork/release/packages";
import { fromPath } from "@tickwork/runtimes/binaries";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { driverByImport, driverByRequire, nativeDriver, run } from "../../release/test/support/user";
import { startRegistry } from "./registry";

const scratch = inject("scratch");
const clone = join(scratch, "to-publish");
const project = join(scratch, "user");
const names = publishedPackages().map(({ manifest }) => manifest.name);
const ADDRESS = "https://git.invalid/owner/tickwork";
const workflow = {
  GITHUB_SERVER_URL: "https://git.invalid",
  GITHUB_REPOSITORY: "owner/tickwork",
  GITHUB_SHA: "0123abc",
  // Only a real workflow can sign it.
  NPM_CONFIG_PROVENANCE: "false",
};
const NO_TOOLS = "it needs clang and lld";
const hasTools = !!fromPath("clang") && !!fromPath("lld");
const registry = await startRegistry(scratch);
let version = "";

const inClone = (command, ...args) => run(clone, command, args);
const changeset = (...args) => inClone(process.execPath, "node_modules/@changesets/cli/bin.js", ...args);
const publish = (env) => run(clone, "npm", ["run", "release:publish"], { ...workflow, ...env });
const published = async () => (await Promise.all(names.map(registry.lookUp))).filter(Boolean);

beforeAll(async () => {
  await run(scratch, "git", ["clone", inject("repository"), clone]);
  await inClone("git", "checkout", "-B", "main");
  await inClone("git", "config", "user.name", "test");
  await inClone("git", "config", "user.email", "test@localhost");
  writeFileSync(join(clone, ".npmrc"), registry.npmrc);
  // If a setting of this machine overrode that, the rehearsal would be a real release.
  expect(await inClone("npm", "config", "get", "@tickwork:registry")).toBe(registry.url);
});

afterAll(() => registry.close());

test("a changeset for one package takes them all to one new version", async () => {
  const before = readManifest(clone).version;
  writeFileSync(
    join(clone, ".changeset/rehearsal.md"),
    '---\n"@tickwork/serial": patch\n---\n\nRehearsed.\n',
  );
  await inClone("npm", "run", "prepare");
  const plan = await changeset("status");
  for (const name of names) expect(plan).toContain(name);

  await inClone("npm", "run", "release:version");
  version = readManifest(clone).version;
  expect(version).not.toBe(before);
  expect(publishedPackages(clone).map(({ manifest }) => manifest.version)).toEqual(names.map(() => version));
  expect(readFileSync(join(clone, "packages/serial/CHANGELOG.md"), "utf8")).toContain("Rehearsed.");
  expect(readdirSync(join(clone, ".changeset"))).toEqual(["config.json"]);
});

test("nothing is published if one addon cannot be built, or outside the workflow", async ({ skip }) => {
  skip(!hasTools, NO_TOOLS);
  const tools = join(scratch, "tools");
  mkdirSync(tools);
  const clang = `#!/bin/sh\ncase "$1" in *armv6*) exit 1;; esac\nexec "${fromPath("clang")}" "$@"\n`;
  writeFileSync(join(tools, "clang"), clang, { mode: 0o755 });
  const PATH = `${tools}:${await inClone("printenv", "PATH")}`;
  await expect(publish({ PATH })).rejects.toThrow("The package needs the addon for linux-arm.");
  await expect(publish({ GITHUB_REPOSITORY: "" })).rejects.toThrow("GITHUB_REPOSITORY is not set");
  expect(await published()).toEqual([]);
});

test("each package is published and tagged once, with its address", async ({ skip }) => {
  skip(!hasTools, NO_TOOLS);
  // Changesets' action reads these lines to learn what was released.
  const tags = (output) => [...output.matchAll(/New tag:\s+(\S+)/g)].map(([, tag]) => tag).sort();
  expect(tags(await publish())).toEqual(names.map((name) => `${name}@${version}`));
  expect(tags(await publish())).toEqual([]);

  for (const { folder, manifest } of publishedPackages()) {
    const { versions } = await registry.lookUp(manifest.name);
    expect(Object.keys(versions)).toEqual([version]);
    expect(JSON.stringify(versions)).not.toContain("workspace:");
    expect(versions[version]).toMatchObject({
      repository: { url: `git+${ADDRESS}.git`, directory: `packages/${folder}` },
      engines: { node: expect.any(String) },
      keywords: expect.arrayContaining(["timer"]),
      publishConfig: { access: "public" },
    });
  }
});

test("`npm install @tickwork/node` in an empty folder runs on the native timer", async ({ skip }) => {
  skip(!hasTools, NO_TOOLS);
  mkdirSync(project);
  writeFileSync(join(project, ".npmrc"), `${registry.npmrc}registry=${registry.url}\n`);
  await run(project, "npm", ["install", "--prefix=.", "--no-audit", "--no-fund", "@tickwork/node"]);
  expect(await driverByImport(project, "@tickwork/node")).toBe(nativeDriver);
  expect(await driverByRequire(project, "@tickwork/node")).toBe(nativeDriver);
  const prebuilds = readdirSync(join(project, "node_modules/@tickwork/node/prebuilds"), { recursive: true });
  expect(prebuilds.filter((file) => file.endsWith(".node"))).toHaveLength(7);
});

test("the links on each package's page lead to files of the repository", async ({ skip }) => {
  skip(!hasTools, NO_TOOLS);
  const files = `${ADDRESS}/blob/${workflow.GITHUB_SHA}/`;
  for (const { name, readme } of await published()) {
    const links = [...readme.matchAll(/\]\(([^)#]*)/g)].map(([, link]) => link);
    expect(links, name).toContain(`${files}docs/install.md`);
    const works = (link) =>
      link.startsWith(files)
        ? existsSync(join(clone, link.slice(files.length)))
        : link.startsWith("https://");
    expect(links.filter((link) => !works(link))).toEqual([]);
  }
});
