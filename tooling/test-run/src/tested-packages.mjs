import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { tierOf } from "./tiers.mjs";

/**
 * @typedef {object} TestedPackage
 * @property {string} name Without its scope.
 * @property {string} group The top-level folder that it is in.
 * @property {string} folder
 * @property {import("./tiers.mjs").Tier[]} tiers The tier of each of its test files.
 */

/**
 * The workspace packages that have a `test` script.
 * @param {string} root
 * @returns {TestedPackage[]}
 */
export function testedPackages(root) {
  return ["packages", "apps", "tooling", "tests"].flatMap((group) =>
    readdirSync(join(root, group)).flatMap((entry) => {
      const folder = join(root, group, entry);
      const manifest = join(folder, "package.json");
      if (!existsSync(manifest)) return [];
      const { name, scripts } = JSON.parse(readFileSync(manifest, "utf8"));
      if (!scripts?.test) return [];
      const files = readdirSync(join(folder, "test"), { recursive: true, encoding: "utf8" });
      const tiers = files.filter((file) => file.includes(".test.")).map(tierOf);
      return { name: name.replace("@tickwork/", ""), group, folder, tiers };
    }),
  );
}
