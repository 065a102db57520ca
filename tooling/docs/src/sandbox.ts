import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const toolFolder: string = fileURLToPath(new URL("..", import.meta.url));
export const workspaceRoot: string = join(toolFolder, "../..");

/**
 * Makes a folder in which an example finds each built package by its name, as a user's program would, and
 * also the libraries that the packages use. The caller removes it.
 */
export function createSandbox(): string {
  const cache = join(toolFolder, ".cache");
  mkdirSync(cache, { recursive: true });
  const sandbox = mkdtempSync(join(cache, "examples-"));
  writeFileSync(join(sandbox, "package.json"), '{ "type": "module" }');
  // Vitest would otherwise look upwards and find the workspace's, which picks test files by tier.
  writeFileSync(join(sandbox, "vitest.config.mjs"), "export default {};");

  const link = (name: string, target: string): void => {
    const path = join(sandbox, "node_modules", name);
    if (existsSync(path) || !existsSync(target)) return;
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(realpathSync(target), path, "junction");
  };
  for (const entry of readdirSync(join(workspaceRoot, "packages"))) {
    const folder = join(workspaceRoot, "packages", entry);
    if (!existsSync(join(folder, "package.json"))) continue;
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    link(manifest.name, folder);
    const libraries = {
      ...manifest.dependencies,
      ...manifest.optionalDependencies,
      ...manifest.devDependencies,
    };
    for (const name of Object.keys(libraries)) link(name, join(folder, "node_modules", name));
  }
  link("tickwork", workspaceRoot);
  return sandbox;
}
