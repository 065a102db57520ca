import { copyFileSync, mkdirSync, renameSync } from "node:fs";
import { dirname, join } from "node:path";
import { addonIn } from "../src/addon-path";

/** The folder of the addon's C source. */
export const sourceDir: string = join(import.meta.dirname, "../native");

/** Where the package keeps the addon for a target, which is this machine by default. */
export function prebuildPath(target?: string): string {
  return addonIn(join(import.meta.dirname, ".."), target);
}

/** Copies a built addon to `path`, by way of a rename: writing over it would crash a process that has it loaded. */
export function install(built: string, path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  copyFileSync(built, `${path}.new`);
  renameSync(`${path}.new`, path);
}
