import { realpathSync } from "node:fs";
import { join } from "node:path";
import { workspaceRoot } from "@tickwork/release/packages";

const installed = (name) => realpathSync(join(workspaceRoot, "tests/release/node_modules", name));

export const JESTS = [29, 30].flatMap((version) =>
  ["node", "jsdom"].map((environment) => ({ version, environment })),
);

/** Runs Jest with no configuration, by a function that takes a command and its arguments. */
export function runJest(run, { version, environment }, ...flags) {
  const jest = join(installed(`jest-${version}`), "bin/jest.js");
  const jsdom = environment === "jsdom" ? [`--env=${installed(`jest-environment-jsdom-${version}`)}`] : [];
  return run(
    process.execPath,
    jest,
    "--cacheDirectory=.cache",
    "--no-watchman",
    "--no-colors",
    ...jsdom,
    ...flags,
  );
}
