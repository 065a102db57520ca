import { expect, test } from "vitest";
import { derivedManifests } from "../src/manifests";
import { readManifest } from "../src/packages";

test("each package.json is as `npm run prepare` would write it", () => {
  for (const [folder, manifest] of derivedManifests()) {
    // As text, since the order of conditions matters.
    expect(JSON.stringify(readManifest(folder), null, 2)).toBe(JSON.stringify(manifest, null, 2));
  }
});
