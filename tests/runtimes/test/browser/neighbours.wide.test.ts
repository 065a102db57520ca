import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ALL_ENGINES, bundleDropIn, useEngine } from "./page";

const files = {
  "/lib/drop-in.js": bundleDropIn(),
  "/neighbours.js": readFileSync(new URL("neighbours.js", import.meta.url), "utf8"),
};
const FIND_FAULT = '(neighbours) => import("/neighbours.js").then(({ findFault }) => findFault(neighbours))';

describe.each(ALL_ENGINES)("in %s", (engine) => {
  const evaluate = useEngine(engine);

  test("timers and the page's own chains do not stop each other", async () => {
    expect(await evaluate({ files }, FIND_FAULT)).toBe("none");
  });

  test("timers keep their rate while postTask is held back for good", async () => {
    const prelude = "globalThis.scheduler = { postTask: () => new Promise(() => {}) };";
    expect(await evaluate({ files, prelude }, FIND_FAULT, ["timeouts"])).toBe("none");
  });
});
