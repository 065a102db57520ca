import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { describeOn, evaluate, home, NODES, printed, run } from "./runtimes";

// Without frames, Node 24's runner loses the errors of its own setTimeout too.
const findsTests = ({ name }) => name !== "Node 24 --no-async-context-frame";

describeOn(NODES.filter(findsTests), (runtime) => {
  test.each([[[]], [["--test"]]])("under node:test %j, an error fails its own test and no other", (flags) => {
    const reporter = "--test-reporter=./test/programs/report.mjs";
    const { status, stdout } = run(runtime, [...flags, reporter, "test/programs/node-test.mjs"]);
    const results = stdout.split("\n").map((line) => JSON.parse(line));
    expect(results).toHaveLength(3 * 13);
    expect(results).toEqual(
      results.map(([name]) => [name, name.startsWith("fails") ? `thrown in ${name}` : "passed"]),
    );
    expect(status).toBe(1);
  });

  test("timers have no origin in a server, until node:test is loaded", () => {
    const source = `
      import { AsyncLocalStorage } from "node:async_hooks";
      import { clock, timers } from "tickwork";
      for (const event of ["uncaughtException", "unhandledRejection"]) process.on(event, console.error);
      new AsyncLocalStorage().enterWith("a");
      const show = () => console.log(typeof clock.createAlarm(() => {}).capture(timers.after(1, () => {})));
      show();
      await import("node:test");
      show();`;
    expect(evaluate(runtime, source)).toEqual(printed("undefined\nfunction"));
  });
});

describeOn([NODES[0], NODES[4]], (runtime) => {
  test("Jest's --detectOpenHandles names the line of each forgotten timer, and of no other", () => {
    const file = "test/programs/open-handles.jest.cjs";
    const config = JSON.stringify({
      rootDir: home,
      transform: {},
      testMatch: [`**/${file}`],
      watchman: false,
    });
    const { status, stdout, stderr } = run(runtime, [
      "node_modules/jest/bin/jest.js",
      "--config",
      config,
      "--detectOpenHandles",
    ]);
    expect(status, stderr).toBe(0);
    const reported = [...(stdout + stderr).matchAll(/open-handles\.jest\.cjs:(\d+)/g)].map(([, line]) =>
      Number(line),
    );
    const lines = readFileSync(home + file, "utf8").split("\n");
    const forgotten = lines.flatMap((line, index) => (line.endsWith("// forgotten") ? [index + 1] : []));
    expect(new Set(reported), stderr).toEqual(new Set(forgotten));
  });
});
