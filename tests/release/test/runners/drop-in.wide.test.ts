import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { useAdapters } from "../support/adapters";
import { JESTS, runJest } from "../support/jest";
import { nativeDriver } from "../support/user";

const require = createRequire(import.meta.url);
const vitest = require.resolve("vitest/package.json").replace("package.json", "vitest.mjs");

const program = (tool, loads) => `
  test("the fakes are in charge, and then Tickwork's timers", async () => {
    if (${loads === "before"}) require("@tickwork/node/register");
    ${tool}.useFakeTimers();
    require("@tickwork/node/register");
    const ours = require("@tickwork/node/timers");
    const callback = ${tool}.fn();
    setTimeout(callback, 1e6);
    await new Promise((resolve) => ours.setTimeout(resolve, 15));
    ${tool}.advanceTimersByTime(1e6);
    ${tool}.useRealTimers();
    expect(require("@tickwork/node").clock.name).toBe("${nativeDriver}");
    expect(callback).toHaveBeenCalledTimes(1);
    expect(setTimeout).toBe(ours.setTimeout);
    await new Promise((resolve) => setTimeout(resolve, 0.5));
  });`;

const expectPassed = ({ status, stdout, stderr }) => expect(status, stdout + stderr).toBe(0);

for (const loads of ["before", "under"]) {
  test.each(JESTS)(`register ${loads} the fakes of Jest $version in $environment`, (jest) => {
    // Each file has globals of its own, and they share Node's modules.
    const { run } = useAdapters({ "a.test.js": program("jest", loads), "b.test.js": program("jest", loads) });
    expectPassed(runJest(run, jest, "--runInBand"));
  });

  test(`register ${loads} the fakes of Vitest`, () => {
    const head = 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);';
    const { run } = useAdapters({ "a.test.mjs": head + program("vi", loads) });
    expectPassed(run(process.execPath, vitest, "run", "--globals"));
  });
}

test("a page's timers that are imported under node:test's mocks follow those, and then keep real time", () => {
  const { run } = useAdapters({
    "main.cjs": `const mocks = require("node:test").mock.timers;
      mocks.enable();
      const { setTimeout } = require("@tickwork/browser/timers");
      setTimeout(console.log, 1, "mocked");
      mocks.tick(1);
      mocks.reset();
      setTimeout(console.log, 20, "real");`,
  });
  expect(run(process.execPath, "main.cjs").stdout).toBe("mocked\nreal");
});
