import { fileURLToPath } from "node:url";
import { compare } from "./compare";
import { readFlags, USAGE } from "./flags";
import { loadCommit, loadCore } from "./load-core";
import { findLacking } from "./probes";
import { report } from "./report";

const root = fileURLToPath(new URL("../../..", import.meta.url));

/** Prints the differences, and returns whether there are any. */
async function main(args: string[]): Promise<boolean> {
  const { commit, seed, programs, only, without: unwanted } = readFlags(args);
  const old = loadCommit(root, commit);
  // The checkout is not probed, because a feature that it has lost is a difference.
  const lacking = await findLacking(old);
  if (lacking.length) console.log(`Left out, because ${commit} lacks them: ${lacking.join(", ")}\n`);
  const without = [...unwanted, ...lacking.map((feature) => [feature])];
  const calls = only.filter((call) => !without.some((features) => features.join() === call));
  if (!calls.length) throw new Error("Every call is left out, so there is nothing to compare");

  const differences = await compare(old, loadCore(root), { seed, programs, calls, without });
  const groups = report(differences);
  if (groups.length)
    console.log(`- is ${commit}, + is the checkout, and = is both.\n\n${groups.join("\n\n")}\n`);
  console.log(
    `Seed ${seed}: ${differences.length} of ${programs} programs differ. Groups: ${groups.length}.`,
  );
  return differences.length > 0;
}

try {
  process.exitCode = (await main(process.argv.slice(2))) ? 1 : 0;
} catch (error) {
  console.error(`${(error as Error).message}\n\n${USAGE}`);
  process.exitCode = 2;
}
