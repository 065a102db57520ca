import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Target } from "../../build/src/exports";

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  repository?: { type: string; url: string; directory: string };
  files: string[];
  bin?: Record<string, string>;
  main?: string;
  types?: string;
  exports: Record<string, Target>;
  typesVersions?: Record<string, Record<string, string[]>>;
  sideEffects?: boolean | string[];
  dependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional: boolean }>;
}

/** `packages/<folder>`, which is published as `@tickwork/<folder>`. */
export interface Package {
  folder: string;
  path: string;
  manifest: Manifest;
}

export const workspaceRoot: string = fileURLToPath(new URL("../../..", import.meta.url));

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

export function writeManifest(folder: string, manifest: Manifest): void {
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}

export function publishedPackages(root: string = workspaceRoot): Package[] {
  return readdirSync(join(root, "packages"))
    .sort()
    .map((folder) => ({ folder, path: join(root, "packages", folder) }))
    .filter(({ path }) => existsSync(join(path, "package.json")))
    .map(({ folder, path }) => ({ folder, path, manifest: readManifest(path) }))
    .filter(({ manifest }) => !manifest.private);
}
