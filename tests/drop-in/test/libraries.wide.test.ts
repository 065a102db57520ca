import { expect, test } from "vitest";
import { describeOn, NODES, run } from "./runtimes";

describeOn(NODES, ({ command }) => {
  test("fetch, ws, rxjs and p-retry work on these timers, and the process ends", async () => {
    const { stdout, ...result } = await run(command, "test/programs/libraries.js");
    expect(result).toEqual({ status: 0, stderr: "" });
    expect(JSON.parse(stdout)).toEqual({
      fetch: { gave: ["hello", "hello", "TimeoutError"], setTimers: true },
      ws: { gave: ["echo", 1000], setTimers: true },
      rxjs: { gave: [[0, 1, 2, 3], 3, "TimeoutError"], setTimers: true },
      "p-retry": { gave: [4, true], setTimers: true },
    });
  });
});
