// Builds the addon with clang and lld, and no SDK, and says for which targets.
// Usage: cross-build.ts [--out folder] [--all | target…]. It fails only if one that was asked for so is not built.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { install, prebuildPath, sourceDir } from "./addon-files";

interface Target {
  triple: string;
  /** Besides those that every target has. */
  sources: string[];
  compileFlags: string[];
  /** The commands that turn object files into OUTPUT. */
  link(objects: string[]): string[][];
}

const OUTPUT = "tickwork.node";
const headers: { include_dir: string; def_paths: { node_api_def: string } } = createRequire(import.meta.url)(
  "node-api-headers",
);
const cross = (file: string): string => join(sourceDir, "cross", file);

/** The same file serves glibc and musl. */
function linux(triple: string): Target {
  return {
    triple,
    sources: ["linux.c", "posix-thread.c", "loop-timer.c"],
    compileFlags: ["-fPIC"],
    link: (objects) => [
      ["lld", "-flavor", "gnu", "-shared", "-s", "-z", "noexecstack", "-o", OUTPUT, ...objects],
    ],
  };
}

function windows(cpu: string, machine: string): Target {
  const imports = {
    "kernel32.lib": cross("kernel32.def"),
    "msvcrt.lib": cross("msvcrt.def"),
    "node.lib": headers.def_paths.node_api_def,
  };
  const linker = ["lld", "-flavor", "link", `-machine:${machine}`];
  const flags = [
    "-dll",
    "-entry:DllMain",
    "-nodefaultlib",
    "-brepro",
    "-delayload:node.exe",
    `-out:${OUTPUT}`,
  ];
  return {
    triple: `${cpu}-pc-windows-msvc`,
    sources: ["windows.c", "cross/windows-runtime.c"],
    // Windows needs these to walk a stack through the addon, for an exception or a crash report.
    compileFlags: ["-fasynchronous-unwind-tables"],
    link: (objects) => [
      ...Object.entries(imports).map(([library, list]) => [...linker, `-def:${list}`, `-out:${library}`]),
      [...linker, ...flags, ...objects, ...Object.keys(imports)],
    ],
  };
}

function macos(cpu: string): Target {
  const linker = ["lld", "-flavor", "darwin", "-arch", cpu, "-platform_version", "macos", "11.0", "11.0"];
  const flags = ["-bundle", "-undefined", "dynamic_lookup", "-adhoc_codesign", "-o", OUTPUT];
  return {
    triple: `${cpu}-apple-macos11`,
    sources: ["macos.c", "posix-thread.c"],
    compileFlags: [],
    link: (objects) => [[...linker, ...flags, ...objects, cross("libSystem.tbd")]],
  };
}

const TARGETS: Record<string, Target> = {
  "linux-x64": linux("x86_64-linux-gnu"),
  "linux-arm64": linux("aarch64-linux-gnu"),
  // ARMv6, so that it also runs on a Raspberry Pi Zero.
  "linux-arm": linux("armv6-linux-gnueabihf"),
  "win32-x64": windows("x86_64", "x64"),
  "win32-arm64": windows("aarch64", "arm64"),
  "darwin-x64": macos("x86_64"),
  "darwin-arm64": macos("arm64"),
};

const COMPILE = [
  ...[
    "-c",
    "-std=gnu11",
    "-O2",
    "-Wall",
    "-Wextra",
    "-ffreestanding",
    "-nostdlibinc",
    "-fno-stack-protector",
  ],
  ...["-fvisibility=hidden", "-DNAPI_VERSION=8", "-DBUILDING_NODE_EXTENSION", `-I${headers.include_dir}`],
];

function build({ triple, sources, compileFlags, link }: Target, path: string): void {
  const folder = mkdtempSync(join(tmpdir(), "tickwork-"));
  const run = ([command = "", ...args]: string[]): unknown =>
    execFileSync(command, args, { cwd: folder, stdio: ["ignore", "inherit", "inherit"] });
  try {
    const objects = ["addon.c", "thread-timer.c", ...sources].map((source, index) => {
      run([
        "clang",
        `--target=${triple}`,
        ...COMPILE,
        ...compileFlags,
        join(sourceDir, source),
        `-o${index}.o`,
      ]);
      return `${index}.o`;
    });
    link(objects).forEach(run);
    install(join(folder, OUTPUT), path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function tryToBuild(name: string, path: string): boolean {
  const target = TARGETS[name];
  if (!target)
    throw new Error(`Unknown target "${name}": expected one of ${Object.keys(TARGETS).join(", ")}`);
  try {
    build(target, path);
    return true;
  } catch (error) {
    // A clang may lack one processor, and still build for the others.
    console.error(`Did not cross-build the addon for ${name}: ${(error as Error).message}`);
    return false;
  }
}

const { values, positionals } = parseArgs({
  options: { out: { type: "string" }, all: { type: "boolean" } },
  allowPositionals: true,
});
const names = positionals.length ? positionals : Object.keys(TARGETS);
const pathOf = (name: string): string => (values.out ? join(values.out, `${name}.node`) : prebuildPath(name));
const hasTools = ["clang", "lld"].every((tool) => !spawnSync(tool, ["--version"]).error);
const built = hasTools ? names.filter((name) => tryToBuild(name, pathOf(name))) : [];

if (built.length) console.log(`Cross-built the addon for ${built.join(", ")}.`);
if (!hasTools)
  console.log("Did not cross-build the addon for other machines: that needs clang and lld on PATH.");
const lacking = names.filter((name) => !built.includes(name));
if (lacking.length && (values.all || positionals.length)) {
  console.error(`The package needs the addon for ${lacking.join(", ")}.`);
  process.exitCode = 1;
}
