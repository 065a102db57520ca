import { expect, test } from "vitest";
import { evaluate } from "./runtimes";

const DRIVERS = [{}, { precise: true }, { native: false }];

/**
 * A test for each scene: its name, the source of an async function's body, and what it must pass to `see`. A scene
 * has `timers` and `tickwork`, and ends when its timers have. All share one process, on each driver in turn.
 */
export function testScenes(runtime, { head, options = {} }, scenes) {
  const source = `${head}
    const tickwork = await import("tickwork");
    const turn = () => new Promise((resolve) => setTimeout(resolve, 1));
    let seen;
    const see = (value) => void seen.push(String(value));
    const results = [];
    for (const scene of [${scenes.map(([, body]) => `async (timers) => { ${body} }`)}]) {
      const byDriver = [];
      for (const driver of ${JSON.stringify(DRIVERS)}) {
        const timers = tickwork.createScheduler({ ...driver, ...${JSON.stringify(options)} });
        seen = [];
        await scene(timers);
        do await turn(); while (timers.size > 0);
        await turn();
        byDriver.push(seen.join(" "));
      }
      results.push(byDriver);
    }
    console.log(JSON.stringify(results));`;
  let result: ReturnType<typeof evaluate> | undefined;
  for (const [index, [name, , expected]] of scenes.entries()) {
    test(name, () => {
      result ??= evaluate(runtime, source);
      expect(result.status, result.stderr).toBe(0);
      expect(JSON.parse(result.stdout)[index]).toEqual(DRIVERS.map(() => expected));
    });
  }
}
