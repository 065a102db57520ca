// Makes the root of the repository into the one package `tickwork`, from the built packages.
import { existsSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { combineFiles } from "./combined-files";
import { writeManifests } from "./manifests";
import { publishedPackages, workspaceRoot } from "./packages";

/** To install from git, npm makes a clone in its cache, and throws it away once it has packed it. */
function isNpmsOwnClone(): boolean {
  const cache = process.env.npm_config_cache ?? "";
  return existsSync(cache) && workspaceRoot.startsWith(realpathSync(cache) + sep);
}

if (process.argv.includes("--manifest")) writeManifests(isNpmsOwnClone());
combineFiles(publishedPackages(), join(workspaceRoot, "dist"));
