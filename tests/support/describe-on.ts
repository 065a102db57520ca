import { existsSync } from "node:fs";
import { beforeEach, describe } from "vitest";

/** A suite for each runtime, whose `command` starts with the path of its binary. */
export function describeOn(runtimes, define) {
  for (const runtime of runtimes)
    describe(runtime.name, () => {
      beforeEach(({ skip }) =>
        skip(!existsSync(runtime.command[0]), "older Nodes are installed only on x64 Linux"),
      );
      define(runtime);
    });
}
