import { deriveFields } from "./combined-manifest";
import { entryFields, expandExports } from "./entry-fields";
import { type Manifest, publishedPackages, readManifest, workspaceRoot, writeManifest } from "./packages";

/** What the package.json of each published package and of the root should hold, by folder. */
export function derivedManifests(isSpelledOut = false): Map<string, Manifest> {
  const packages = publishedPackages().map((found) => ({
    ...found,
    manifest: { ...found.manifest, ...entryFields(expandExports(found.manifest.exports)) },
  }));
  const manifests = new Map<string, Manifest>(packages.map(({ path, manifest }) => [path, manifest]));
  return manifests.set(workspaceRoot, {
    ...readManifest(workspaceRoot),
    ...deriveFields(packages, isSpelledOut),
  });
}

export function writeManifests(isSpelledOut: boolean): void {
  for (const [folder, manifest] of derivedManifests(isSpelledOut)) writeManifest(folder, manifest);
}
