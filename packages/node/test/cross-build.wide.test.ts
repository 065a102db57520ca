import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { onLinux, printed, runNode } from "./program";

const crossBuild = (args, env) =>
  runNode(["--import", "tsx", "scripts/cross-build.ts", ...args], {
    cwd: join(import.meta.dirname, ".."),
    env,
    timeout: 240_000,
  });
const hasTools = onLinux && ["clang", "lld"].every((tool) => !spawnSync(tool, ["--version"]).error);

/** A file's format and its code for the processor, from its header. */
function kindOf(file) {
  if (file.toString("latin1", 1, 4) === "ELF") return `ELF ${file.readUInt16LE(18)}`;
  if (file.toString("latin1", 0, 2) === "MZ")
    return `PE ${file.readUInt16LE(file.readUInt32LE(60) + 4).toString(16)}`;
  return file.readUInt32LE(0) === 0xfeedfacf && `Mach-O ${file.readUInt32LE(4).toString(16)}`;
}

/** About how many functions a Windows file has unwind tables for. */
function unwindEntries(file) {
  const exceptionDirectory = file.readUInt32LE(60) + 24 + 112 + 3 * 8;
  return file.readUInt32LE(exceptionDirectory + 4) / 12;
}

const KINDS = {
  "linux-x64": "ELF 62",
  "linux-arm64": "ELF 183",
  "linux-arm": "ELF 40",
  "win32-x64": "PE 8664",
  "win32-arm64": "PE aa64",
  "darwin-x64": "Mach-O 1000007",
  "darwin-arm64": "Mach-O 100000c",
};

test("builds every target with no warning, and ties none to a C library", { timeout: 300_000 }, ({
  skip,
}) => {
  skip(!hasTools, "it needs Linux, clang and lld");
  const folder = mkdtempSync(join(tmpdir(), "tickwork-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect(crossBuild(["--out", folder])).toEqual(
    printed(`Cross-built the addon for ${Object.keys(KINDS).join(", ")}.`),
  );
  for (const [target, kind] of Object.entries(KINDS)) {
    const file = readFileSync(join(folder, `${target}.node`));
    expect([kindOf(file), file.includes("GLIBC"), file.includes("libc.")]).toEqual([kind, false, false]);
  }
  for (const target of ["win32-x64", "win32-arm64"])
    expect(unwindEntries(readFileSync(join(folder, `${target}.node`))), target).toBeGreaterThan(10);
  const load = `process.dlopen(module, process.argv[1]); console.log(module.exports.checkTimer())`;
  expect(runNode(["-e", load, join(folder, `linux-${process.arch}.node`)])).toEqual(printed("undefined"));
});

test("without the tools it says so, and fails only for a target that was named", () => {
  const out = expect.stringContaining("needs clang and lld");
  expect(crossBuild([], { PATH: tmpdir() })).toMatchObject({ status: 0, out });
  expect(crossBuild(["win32-x64"], { PATH: tmpdir() })).toMatchObject({ status: 1, out });
});
