// Builds the manual's site, or with --check only says what is wrong with it.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { workspaceRoot } from "../../release/src/packages";
import { buildSite } from "./site";

const { check } = parseArgs({ options: { check: { type: "boolean" } } }).values;
// The check writes a site too, since typedoc finds some faults only then, such as a language it cannot highlight.
const out = check ? mkdtempSync(join(tmpdir(), "tickwork-site-")) : join(workspaceRoot, "tooling/site/dist");

try {
  const problems = await buildSite(workspaceRoot, out);
  for (const problem of problems) console.error(problem);
  if (!check) console.log(`Open ${pathToFileURL(join(out, "index.html"))}`);
  else if (problems.length) process.exitCode = 1;
} finally {
  if (check) rmSync(out, { recursive: true });
}
