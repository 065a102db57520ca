import { expect, test } from "vitest";
import { bundleDropIn } from "./page";

/** A page that has the entry as `globalThis.ours`. */
function site(prelude = "", headers = {}) {
  const main = `
    import "/prelude.js";
    import * as ours from "/lib/bundle.js";
    import * as tickwork from "/lib/standalone.js";
    Object.assign(globalThis, { ours, tickwork });`;
  return { prelude, headers, files: { "/lib/bundle.js": bundleDropIn(), "/main.js": main } };
}

/** Runs in the page, on the functions that `which` names. */
async function observe(which) {
  const sets = {
    page: () => globalThis,
    ours: () => ours,
    worker: () => ours.createTimers({ worker: true }),
  };
  const { setTimeout, setInterval, clearTimeout, clearInterval } = sets[which]();
  const log = [];
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  globalThis.onerror = (_, __, ___, ____, error) => log.push(`uncaught ${error.message}`) > 0;

  const ids = [
    setTimeout(() => {
      queueMicrotask(() => log.push("job", clearTimeout(ids[1])));
      log.push("first");
    }, 5),
    setTimeout(() => log.push("cleared by a job"), 5),
    setTimeout(() => {
      throw new Error("thrown");
    }, "5"),
    setTimeout(
      function (...args) {
        log.push([this === globalThis, ...args]);
      },
      5,
      "a",
      "b",
    ),
    setInterval(() => log.push("cleared as a timeout"), 1),
    globalThis.setTimeout(() => log.push("the page's own"), 1),
  ];
  clearTimeout(`${ids[4]}`);
  clearInterval(ids[5]);
  for (const value of [undefined, null, 0, "x", {}]) clearTimeout(value);
  log.push(
    new Set(ids).size,
    ids.every((id) => Number.isInteger(id) && id > 0),
  );
  for (const end = performance.now() + 10; performance.now() < end; );
  await sleep(5);

  for (const delay of [0, undefined, null, -1, Number.NaN, "x"])
    setTimeout(() => log.push(`zero ${delay}`), delay);
  setTimeout("globalThis.evaluated = true");
  for (const delay of [1n, Symbol()]) {
    try {
      setTimeout(() => {}, delay);
    } catch (error) {
      log.push(error.name);
    }
  }
  await sleep(20);
  while (!globalThis.evaluated) await sleep(1);

  for (const delay of [0, 2]) {
    let runs = 0;
    await new Promise((resolve) => {
      const id = setInterval(() => {
        if (++runs === 10) resolve(clearInterval(id));
        return new Promise(() => {});
      }, delay);
    });
    await sleep(10);
    log.push(runs);
  }
  return log;
}

export function dropInSuite(evaluate) {
  test("the functions do what the page's own do, with and without the worker", async () => {
    const logs = {};
    for (const which of ["page", "ours", "worker"]) {
      const page = site("", { "Content-Security-Policy": "default-src 'self' 'unsafe-eval'" });
      logs[which] = await evaluate(page, observe, which);
    }
    expect(logs.page).toContain("uncaught thrown");
    expect(logs).toEqual({ page: logs.page, ours: logs.page, worker: logs.page });
  });

  test("as the globals they are never early, have no longest delay, and leave schedulers working", async () => {
    const result = await evaluate(site(), async () => {
      for (const name of ["setTimeout", "setInterval", "clearTimeout", "clearInterval"])
        globalThis[name] = ours[name];
      const seen = [];
      for (const ms of [2 ** 32, Infinity]) setTimeout(() => seen.push(`${ms} ran`), ms);
      for (const ms of [0, 0.5, 1, 1.5, 6.5, 1, 1, 1, 2.5]) {
        const start = performance.now();
        await new Promise((resolve) => setTimeout(resolve, ms));
        if (performance.now() - start < ms - 0.001) seen.push(`${ms} was early`);
      }
      return [seen, await tickwork.timers.sleep(5).then(() => "slept")];
    });
    expect(result).toEqual([[], "slept"]);
  });

  test("with the worker they go on while the page's timers stand still, as in a hidden tab", async () => {
    const page = site(
      "globalThis.setTimeout = () => 1; globalThis.scheduler = { postTask: () => new Promise(() => {}) };",
    );
    const runs = await evaluate(page, async () => {
      const { setTimeout, setInterval } = ours.createTimers({ worker: true });
      let runs = 0;
      await new Promise((resolve) => setTimeout(resolve));
      await new Promise((resolve) => setInterval(() => ++runs === 5 && resolve(), 10));
      return runs;
    });
    expect(runs).toBe(5);
  });

  test("a bad worker option is refused", async () => {
    await expect(evaluate(site(), () => ours.createTimers({ worker: "yes" }))).rejects.toThrow(
      'worker must be true, false or a Worker, got "yes"',
    );
  });
}
