import { derivedManifests } from "@tickwork/release/manifests";
import { readManifest } from "@tickwork/release/packages";
import { expect, test } from "vitest";

test("each package.json is as `npm run prepare` would write it", () => {
  for (const [folder, manifest] of derivedManifests()) {
    // As text, since the order of conditions matters.
    expect(JSON.stringify(readManifest(folder), null, 2)).toBe(JSON.stringify(manifest, null, 2));
  }
});
