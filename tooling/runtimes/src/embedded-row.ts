import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Row } from "./host";
import { packageFolder } from "./project";

const SOURCE = fileURLToPath(new URL("programs/embedded-node.c", import.meta.url));
const PASSED = 77;

/** A library, and the check of programs/embedded-node.c to call in it. */
const CHECKS = [
  "libnode.dll,loads",
  "another.dll,does_not_load",
  "libnode.dll,keeps_a_higher_priority",
  "libnode.dll,restores_a_lower_priority",
];

function buildLibraries(folder: string): void {
  const run = (command: string, ...args: string[]): unknown => execFileSync(command, args, { cwd: folder });
  const link = (...args: string[]): unknown => run("lld", "-flavor", "link", "-machine:x64", ...args);
  const imports = readFileSync(SOURCE, "utf8").match(/(?<=^IMPORT [^(]*)\w+(?=\()/gm) ?? [];
  writeFileSync(join(folder, "kernel32.def"), ["LIBRARY kernel32.dll", "EXPORTS", ...imports].join("\n"));
  link("-def:kernel32.def", "-out:kernel32.lib");
  run("clang", "--target=x86_64-pc-windows-msvc", "-c", SOURCE, "-omodel.o");
  for (const library of ["libnode.dll", "another.dll"])
    link("-dll", "-noentry", "-nodefaultlib", `-out:${library}`, "model.o", "kernel32.lib");
}

/** Loads the Windows addon, under Wine, into a model of a program that embeds Node. `env` names Wine's prefix. */
export function embeddedRow(runtime: string, env: NodeJS.ProcessEnv): Row {
  const folder = mkdtempSync(join(tmpdir(), "tickwork-"));
  try {
    buildLibraries(folder);
    const addon = join(packageFolder("node"), "prebuilds/win32-x64/tickwork.node");
    copyFileSync(addon, join(folder, "tickwork.node"));
    const failures = CHECKS.flatMap((check): string[] => {
      const options = { cwd: folder, env, stdio: "ignore", timeout: 60_000, killSignal: "SIGKILL" } as const;
      const { status, signal } = spawnSync("wine", ["rundll32", `.\\${check}`], options);
      return status === PASSED ? [] : [`${check} ended with ${signal ?? status}`];
    });
    const failed = failures.length;
    const counts = { passed: CHECKS.length - failed, failed, skipped: 0 };
    return { runtime, version: "-", driver: "-", model: true, ...counts, failures };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
