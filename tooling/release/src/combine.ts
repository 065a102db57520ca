// Makes the root of the repository into the one package `tickwork`, from the built packages.
import { join } from "node:path";
import { combineFiles } from "./combined-files";
import { writeManifests } from "./manifests";
import { publishedPackages, workspaceRoot } from "./packages";

if (process.argv.includes("--manifest")) writeManifests();
combineFiles(publishedPackages(), join(workspaceRoot, "dist"));
