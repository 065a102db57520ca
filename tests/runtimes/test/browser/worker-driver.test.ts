import { expect, test } from "vitest";
import { counting, useChromium } from "./page";

const { open } = useChromium();
const PATIENT = { timeout: 60_000 };
const workersOf = (page) => expect.poll(() => page.workers().length, PATIENT);

test("schedulers share one worker, from the first timer until the last close", async () => {
  const page = await open();
  await page.evaluate(async () => {
    globalThis.schedulers = [1, 2, 3].map(() => tickwork.createScheduler({ worker: true }));
    await delay(100);
  });
  expect(page.workers()).toEqual([]);
  await page.evaluate(() => void schedulers.map((timers) => timers.every(10, () => {})));
  await workersOf(page).toBe(1);
  await page.evaluate(async () => {
    schedulers.pop().close();
    await schedulers[0].sleep(100);
  });
  expect(page.workers()).toHaveLength(1);
  await page.evaluate(() => void schedulers.map((timers) => timers.close()));
  await workersOf(page).toBe(0);
});

test("a page with elements whose ids are the names of runtimes still gets its worker", async () => {
  const page = await open({ prelude: `document.body.innerHTML = '<p id="Bun"><p id="Deno">';` });
  expect(await page.evaluate(() => tickwork.createScheduler({ worker: true }).clock.name)).toBe("worker");
});

test("an idle worker is let go, and comes back for the next timer", async () => {
  const page = await open({
    prelude: `
      const now = performance.now.bind(performance);
      globalThis.skipped = 0;
      performance.now = () => now() + skipped;`,
  });
  await page.evaluate(() => {
    globalThis.timers = tickwork.createScheduler({ worker: true });
    timers.every(10, () => {});
  });
  await workersOf(page).toBe(1);
  await page.evaluate(() => {
    timers.cancelAll();
    timers.after(10, () => {}).cancel();
    skipped = 30_000;
  });
  await workersOf(page).toBe(0);
  await page.evaluate(() => void timers.every(10, () => {}));
  await workersOf(page).toBe(1);
});

test("a timeout that is set and cancelled for each request sends the worker next to nothing", async () => {
  const page = await open({ prelude: counting("MessagePort.prototype.postMessage") });
  const sent = await page.evaluate(async () => {
    const timers = tickwork.createScheduler({ worker: true });
    await timers.sleep(200);
    calls = 0;
    for (let i = 0; i < 10_000; i++) timers.after(5000, () => {}).cancel();
    return calls;
  });
  expect(sent).toBeLessThanOrEqual(1);
});

const OWN_WORKER = `
  import "/lib/worker.js";
  onmessage = ({ data }) => { if (data === "throw") throw new Error("mine"); postMessage(data); };`;

test("the user's own worker keeps time, keeps its messages and survives its own errors and close()", async () => {
  const page = await open({
    files: { "/own.js": OWN_WORKER },
    // Only the worker can end a short wait now.
    prelude: "const real = setTimeout; globalThis.setTimeout = (wake, ms) => ms < 4 || real(wake, ms);",
  });
  const result = await page.evaluate(async () => {
    const worker = new Worker("/own.js", { type: "module" });
    const [echoed, errors] = [[], []];
    worker.onmessage = ({ data }) => echoed.push(data);
    const timers = tickwork.createScheduler({ worker, onError: (error) => errors.push(error.message) });
    await timers.sleep(2);
    worker.postMessage("throw");
    await new Promise((resolve) => {
      worker.onerror = (event) => resolve(event.preventDefault());
    });
    await timers.sleep(2);
    timers.close();
    worker.postMessage("still here");
    while (!echoed.length) await delay(5);
    return { name: timers.clock.name, echoed, errors };
  });
  expect(result).toEqual({ name: "worker", echoed: ["still here"], errors: [] });
});

test("timers go on after the user's worker is terminated", async () => {
  const page = await open({ files: { "/own.js": OWN_WORKER } });
  const state = await page.evaluate(async () => {
    const worker = new Worker("/own.js", { type: "module" });
    const timers = tickwork.createScheduler({ worker });
    await timers.sleep(200);
    const pending = timers.after(20, () => {});
    worker.terminate();
    await timers.sleep(30);
    return pending.state;
  });
  expect(state).toBe("done");
});
