import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";

/** What one version of the core exports. */
export type Core = Readonly<Record<string, unknown>>;

const SOURCE = "packages/core/src";

/** Bundles and evaluates the core that is under `root`. */
export function loadCore(root: string): Core {
  const { outputFiles } = buildSync({
    entryPoints: [join(root, SOURCE, "index.ts")],
    bundle: true,
    write: false,
    globalName: "core",
    target: "es2022",
    // An archive has no tsconfig.json, and both versions must be compiled alike.
    tsconfigRaw: {},
    logLevel: "silent",
  });
  return new Function(`"use strict"; ${outputFiles[0]?.text}; return core;`)();
}

/** Loads the core as it was at a commit of the repository at `root`. */
export function loadCommit(root: string, commit: string): Core {
  const folder = mkdtempSync(join(tmpdir(), "tickwork-compare-"));
  try {
    const archive = execFileSync("git", ["archive", "--end-of-options", commit, SOURCE], {
      cwd: root,
      stdio: "pipe",
      maxBuffer: Infinity,
    });
    execFileSync("tar", ["-xf", "-"], { cwd: folder, input: archive });
    return loadCore(folder);
  } catch (error) {
    throw new Error(`Could not load the core of "${commit}": ${(error as Error).message.trim()}`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
