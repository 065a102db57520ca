// Builds the manual's site, or with --check only says what is wrong with it.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { buildSite } from "./site";

const { check } = parseArgs({ options: { check: { type: "boolean" } } }).values;
const root = fileURLToPath(new URL("../../..", import.meta.url));
const dist = new URL("../dist/", import.meta.url);

const problems = await buildSite(root, check ? undefined : fileURLToPath(dist));
for (const problem of problems) console.error(problem);
if (!check) console.log(`Open ${new URL("index.html", dist)}`);
else if (problems.length) process.exitCode = 1;
