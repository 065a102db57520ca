import { describe, expect, test } from "vitest";
import { drivers, printed, runProgram } from "./program";

const HOLD = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 120);";

describe.each(drivers)("withTimeout on %s", (driver) => {
  test("work that is due between two overdue limits wins, through ticks and any number of jobs", () => {
    const source = `
      const work = async () => {
        await timers.sleep(20);
        await new Promise(process.nextTick);
        for (let link = 0; link < 5000; link++) await null;
        return "won";
      };
      const first = tickwork.withTimeout(timers, 0, new Promise(() => {})).catch((error) => error.name);
      const second = tickwork.withTimeout(timers, 100, work());
      ${HOLD}
      console.log(await first, await second);`;
    expect(runProgram(driver, source)).toEqual(printed("TimeoutError won"));
  });
});

test("the caller's abort stops a body whose fetch has resolved, after a collection too", () => {
  const source = `
    import { once } from "node:events";
    import { createServer } from "node:http";
    const server = createServer((_, response) => response.write("start")).listen(0, "127.0.0.1");
    await once(server, "listening");
    const stop = new AbortController();
    const get = (signal) => fetch("http://127.0.0.1:" + server.address().port, { signal });
    const body = (await tickwork.withTimeout(timers, 40_000, get, { signal: stop.signal })).text();
    for (let round = 0; round < 3; round++) await timers.sleep(1).then(gc);
    stop.abort();
    console.log(await body.catch((error) => error.name));
    server.close().closeAllConnections();`;
  expect(runProgram("{}", source, ["--expose-gc"])).toEqual(printed("AbortError"));
});
