// Writes the repository's address into each package that is about to be published. Provenance needs it in the manifest,
// and a registry's page cannot follow a README's relative links.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { publishedPackages, writeManifest } from "./packages";

function fromWorkflow(variable: string): string {
  const value = process.env[variable];
  if (value) return value;
  console.error(`${variable} is not set. Only the release workflow publishes: try npm run release:rehearse.`);
  return process.exit(1);
}

const address = `${fromWorkflow("GITHUB_SERVER_URL")}/${fromWorkflow("GITHUB_REPOSITORY")}`;
// A version's README leads to that version's manual.
const files = `${address}/blob/${fromWorkflow("GITHUB_SHA")}`;

for (const { folder, path, manifest } of publishedPackages()) {
  const directory = `packages/${folder}`;
  writeManifest(path, { ...manifest, repository: { type: "git", url: `git+${address}.git`, directory } });
  const readme = join(path, "README.md");
  const toAbsolute = (link: string): string => new URL(link, `${files}/${directory}/`).href;
  writeFileSync(readme, readFileSync(readme, "utf8").replace(/(?<=\]\()\.[^)\s]*/g, toAbsolute));
}
