import { ISOLATION_HEADERS } from "@tickwork/runtimes/browser-place";
import { describe, expect, test } from "vitest";
import { dropInSuite } from "./drop-in-suite";
import { framesSuite } from "./frames-suite";
import { useEngine } from "./page";
import { workerFailureSuite } from "./worker-failure-suite";

/** The quick tests of what differs between engines. `npm test` runs them in Chromium, and `test:all` in the others. */
export function engineSuites(engine) {
  const evaluate = useEngine(engine);
  describe("the drop-in", () => dropInSuite(evaluate));
  describe("frames", () => framesSuite(evaluate));
  describe("a worker that fails", () => workerFailureSuite(evaluate));

  test.each([{}, ISOLATION_HEADERS])("resolution is the clock's smallest step, with %o", async (headers) => {
    const { resolution, step } = await evaluate({ headers }, () => {
      const readings = new Set();
      while (readings.size < 2000) readings.add(tickwork.clock.micros());
      const steps = [...readings].map((micros, index, all) => all[index + 1] - micros).slice(0, -1);
      return { resolution: tickwork.clock.resolution, step: Math.min(...steps) / 1000 };
    });
    expect(resolution).toBe(step);
  });
}
