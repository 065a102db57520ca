// Runs the conformance suite on one runtime, or on all. Each file in hosts/ supplies rows of the table.
import { readdirSync } from "node:fs";
import { type Host, isCI } from "./host";
import { runHosts } from "./run-hosts";

const folder = new URL("hosts/", import.meta.url);
const files = readdirSync(folder).filter((name) => name.endsWith(".ts"));
const exported: (Host | Host[])[] = await Promise.all(
  files.sort().map(async (name) => (await import(new URL(name, folder).href)).default),
);
const args = process.argv.slice(2);
// A runtime that is asked for by name runs in both tiers.
const tier = args.length ? undefined : process.env.TEST_TIER;
const hosts = exported.flat().filter(({ wide }) => !tier || tier === (wide ? "wide" : "quick"));
process.exitCode = await runHosts(hosts, args, { ci: isCI(), print: console.log });
