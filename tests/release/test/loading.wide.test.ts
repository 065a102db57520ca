// Loading any entry of any package leaves the process as it was. The entries come from the export maps.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { publishedPackages } from "@tickwork/release/packages";
import { findBun, findCurrentNode, findDeno, quietEnv } from "@tickwork/runtimes/binaries";
import { describe, expect, test } from "vitest";
import { defaultFile } from "../../../tooling/build/src/exports";

const support = (name) => fileURLToPath(new URL(`./support/${name}`, import.meta.url));
const hasProc = process.platform === "linux";
// With this set, Node has the file open for a moment on another thread.
const env = { ...quietEnv(), NODE_EXTRA_CA_CERTS: undefined };
const RUNTIMES = {
  Node: [process.execPath],
  "the current Node": [findCurrentNode()],
  Deno: [findDeno(), "run", "--allow-all"],
  Bun: [findBun(), "--no-install"],
};
/** These import modules that only a board has. */
const FOR_BOARDS = ["espruino", "moddable"];
const TIMERS = ["setTimeout", "setInterval", "clearTimeout", "clearInterval"];

function filesOf(folder, target) {
  const file = join(folder, defaultFile(target));
  if (!file.includes("*")) return [file];
  const names = readdirSync(dirname(file)).filter((name) => name.endsWith(basename(file).slice(1)));
  return names.map((name) => join(dirname(file), name));
}

/** For each package, and for `register` alone: its modules, their CommonJS twins, and what they may change. */
const rows = publishedPackages()
  .filter(({ folder }) => !FOR_BOARDS.includes(folder))
  .flatMap(({ folder, path, manifest }) => {
    const row = (name, targets, changes) => ({
      name,
      modules: targets.flatMap((target) => filesOf(path, target)),
      twins: targets.flatMap((target) => filesOf(path, target.require)),
      changes,
    });
    const { "./register": register, ...others } = manifest.exports;
    const targets = Object.values(others).filter((target) => target.require);
    const replaced = TIMERS.map((name) => `globalThis.${name}`).sort();
    return [row(folder, targets, []), ...(register ? [row("register", [register], replaced)] : [])];
  });

function probe(name, runtime, how, files) {
  const [command, ...flags] = RUNTIMES[runtime];
  const options = { env, encoding: "utf8", timeout: 100_000 };
  const { status, stdout, stderr } = spawnSync(command, [...flags, support(name), how, ...files], options);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

test.for(["Node", "the current Node"])("on %s, a changed stream is seen", (runtime, { skip }) => {
  skip(!hasProc, "it needs Linux");
  expect(probe("stdio-probe.cjs", runtime, "import", [support("opens-stdout.cjs")])).toEqual([1]);
});

describe.each(Object.keys(RUNTIMES))("on %s", (runtime) => {
  describe.each([
    ["import", "modules"],
    ["require", "modules"],
    ["require", "twins"],
  ])("%s of the %s", (how, kind) => {
    test.each(rows)("$name", (row) => {
      expect(probe("load-probe.cjs", runtime, how, row[kind])).toEqual(row.changes);
    });

    test.for(rows)("$name leaves the standard streams alone", (row, { skip }) => {
      skip(!hasProc, "it needs Linux");
      expect(probe("stdio-probe.cjs", runtime, how, row[kind])).toEqual([]);
    });
  });
});
