// A quick check of the three entries. tests/drop-in compares them with Node's own timers, on several runtimes.
import { expect, test } from "vitest";
import { printed, runNode } from "./program";

const built = (name) => new URL(`../dist/${name}.js`, import.meta.url).href;

test("register installs the timers of both entries, which run in order, never early, and let the process end", () => {
  const source = `
    import timers from "${built("timers")}";
    import promises from "${built("timers/promises")}";
    import { setTimeout as sleep } from "node:timers/promises";
    console.log(setTimeout === timers.setTimeout, sleep === promises.setTimeout);

    const idle = Array.from({ length: 2000 }, () => setTimeout(() => console.log("cleared"), 60_000));
    const start = performance.now();
    const note = (ms) => console.log(ms, performance.now() - start >= ms);
    for (const ms of [0.5, 2.5]) setTimeout(note, ms, ms);
    await sleep(5.5);
    note(5.5);
    idle.forEach(clearTimeout);
    setInterval(() => {}, 1).unref();`;
  const result = runNode(["--import", built("register"), "--input-type=module", "-e", source]);
  expect(result).toEqual(printed("true true\n0.5 true\n2.5 true\n5.5 true"));
});
