import { expect, test } from "vitest";
import { DENOS, describeOn, evaluate, NODES, printed, run, WITHOUT_ADDON } from "./runtimes";

const HOLD = "const hold = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);";

describeOn(NODES, ({ plain, command }) => {
  test("handles, arguments, errors, warnings and promises are Node's", async () => {
    const [expected, got] = await Promise.all(
      [plain, command].map((each) => run(each, "test/programs/surface.js")),
    );
    expect(expected).toEqual(printed(expect.stringMatching(/the process ends$/)));
    expect(got).toEqual(expected);
  });
});

describeOn([...NODES, WITHOUT_ADDON], ({ command }) => {
  test.each([
    [1000, 0],
    [60, 5000],
  ])("%i overdue timers all run before waiting I/O, beside %i idle ones", async (overdue, idle) => {
    const result = await evaluate(
      command,
      `${HOLD}
      for (let i = 0; i < ${idle}; i++) setTimeout(() => {}, 60_000).unref();
      const { port1, port2 } = new MessageChannel();
      let runs = 0;
      port1.onmessage = () => port1.close(console.log(runs));
      setImmediate(() => {
        for (let i = 0; i < ${overdue}; i++) setTimeout(() => runs++, 1 + (i % 7) * 0.7);
        port2.postMessage(0);
        hold(10);
      });`,
    );
    expect(result).toEqual(printed(`${overdue}`));
  });

  test("a timer that runs in another's turn has its own store and domain, and so has its error", async () => {
    const result = await evaluate(
      command,
      `${HOLD}
      import { AsyncLocalStorage } from "node:async_hooks";
      import { create } from "node:domain";
      const storage = new AsyncLocalStorage();
      const log = (what) => console.log(what, storage.getStore(), process.domain?.name ?? "none");
      process.on("uncaughtException", (error) => log(error.message));
      const domain = Object.assign(create(), { name: "later's" }).on("error", (error) => console.log("domain got", error.message));
      const set = (name, ms) => storage.run(name, setTimeout, () => { log("run"); throw new Error(name); }, ms);
      setImmediate(() => {
        for (let isQuick = false; !isQuick; ) {
          const start = performance.now();
          const handles = [domain.run(set, "later", 9.99), set("sooner", 9.01)];
          isQuick = performance.now() - start < 0.9;
          if (!isQuick) handles.forEach(clearTimeout);
        }
        hold(15);
      });`,
    );
    expect(result).toEqual(
      printed("run sooner none\nsooner sooner none\nrun later later's\ndomain got later"),
    );
  });

  test("the immediates that a slow callback sets come before the timers that it has made overdue", async () => {
    const result = await evaluate(
      command,
      `${HOLD}
      const orders = new Set();
      for (let i = 0; i < 20; i++) {
        const order = [];
        await new Promise((resolve) => {
          setTimeout(() => {
            setTimeout(() => resolve(order.push("timer")), 1);
            setImmediate(() => order.push("immediate"));
            hold(3);
          }, 2.5);
        });
        orders.add(order.join());
      }
      console.log(...orders);`,
    );
    expect(result).toEqual(printed("immediate,timer"));
  });

  test("an error that nothing handles ends the process before the next callback", async () => {
    const result = await evaluate(
      command,
      'setTimeout(() => { throw new Error("first"); }, 5); setTimeout(console.log, 5, "second");',
    );
    expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("Error: first") });
  });

  test("an unref'd interval that is always due lets the process end", async () => {
    const source = `${HOLD} for (const ms of [0.01, 1]) setInterval(hold, ms, 2).unref(); setTimeout(console.log, 20, "end");`;
    expect(await evaluate(command, source)).toEqual(printed("end"));
  });
});

describeOn([...NODES, WITHOUT_ADDON, ...DENOS], ({ command }) => {
  test("never early, with fractions, and with no longest delay", async () => {
    const { stdout, ...result } = await run(command, "test/programs/exact.js");
    expect(result).toEqual({ status: 0, stderr: "" });
    expect(JSON.parse(stdout)).toEqual({
      early: [],
      byFraction: [0.2, 0.9],
      longRan: false,
      earlyInSeries: [],
    });
  });
});
