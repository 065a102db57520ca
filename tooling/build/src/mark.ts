import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "esbuild";

/** Gives `BUILD`, in the core's build.ts, a hash of all the source under `sourceDir`. */
export function markBuild(sourceDir: string): Plugin {
  const hash = createHash("sha256");
  for (const file of readdirSync(sourceDir, { recursive: true, encoding: "utf8" }).sort()) {
    if (file.endsWith(".ts")) hash.update(readFileSync(join(sourceDir, file)));
  }
  const contents = `export const BUILD = "${hash.digest("base64url").slice(0, 4)}";`;
  return {
    name: "mark-build",
    setup: ({ onLoad }): void => onLoad({ filter: /[\\/]src[\\/]build\.ts$/ }, () => ({ contents })),
  };
}
