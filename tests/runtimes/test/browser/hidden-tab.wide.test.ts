import { setTimeout as pause } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { serveTickwork, useChromium } from "./page";

const { browser } = useChromium({
  ignoreDefaultArgs: [
    "--disable-background-timer-throttling",
    "--disable-backgrounding-occluded-windows",
    "--disable-renderer-backgrounding",
  ],
});

/** Playwright keeps its own pages visible, so this tab is driven by the DevTools protocol alone. */
async function openTab() {
  const { url } = await serveTickwork();
  const cdp = await browser().newBrowserCDPSession();
  const { targetId } = await cdp.send("Target.createTarget", { url });
  onTestFinished(async () => void (await cdp.send("Target.closeTarget", { targetId })));
  const { sessionId } = await cdp.send("Target.attachToTarget", { targetId, flatten: false });

  async function send(method, params) {
    const answer = new Promise((resolve) => cdp.once("Target.receivedMessageFromTarget", resolve));
    const message = JSON.stringify({ id: 1, method, params });
    await cdp.send("Target.sendMessageToTarget", { sessionId, message });
    return JSON.parse((await answer).message).result;
  }

  async function evaluate(fn) {
    const params = { expression: `(${fn})()`, awaitPromise: true, returnByValue: true };
    const { result, exceptionDetails } = await send("Runtime.evaluate", params);
    if (exceptionDetails) throw new Error(result.description);
    return result.value;
  }

  /** The tab stays hidden afterwards. */
  async function freeze(ms) {
    await send("Page.setWebLifecycleState", { state: "frozen" });
    await pause(ms);
    await send("Page.setWebLifecycleState", { state: "active" });
  }

  const isLoaded = () => evaluate(() => "tickwork" in globalThis && document.readyState === "complete");
  await expect.poll(isLoaded, { timeout: 60_000 }).toBe(true);
  return { evaluate, freeze };
}

test("in a hidden tab the worker driver keeps running, and the default one reports what it missed", async () => {
  const tab = await openTab();
  await tab.freeze(0);
  const result = await tab.evaluate(async () => {
    const throttled = () => {
      const start = performance.now();
      return delay(10).then(() => performance.now() - start > 500);
    };
    while (!(await throttled()));

    const onWorker = tickwork.createScheduler({ worker: true });
    await onWorker.sleep(1);
    const steady = onWorker.every(20, () => {});
    const runs = [];
    await new Promise((resolve) => {
      const slowed = tickwork.timers.every(20, ({ missed, due }) => {
        if (runs.push({ missed, periods: Math.round((due - firstDue) / 20) + 1 }) === 4)
          resolve(slowed.cancel());
      });
      const firstDue = slowed.due;
    });
    return { visibility: document.visibilityState, runs, workerRuns: steady.runs, name: onWorker.clock.name };
  });
  expect(result).toMatchObject({ visibility: "hidden", name: "worker" });
  const missed = result.runs.reduce((sum, run) => sum + run.missed, 0);
  expect(missed).toBeGreaterThan(50);
  expect(missed + result.runs.length).toBe(result.runs.at(-1).periods);
  // About 150 are due. The page's own timers would give four.
  expect(result.workerRuns).toBeGreaterThan(12);
});

test("a frozen page runs nothing, then reports its missed periods, and its countdowns read true", async () => {
  const tab = await openTab();
  await tab.evaluate(() => {
    const { Countdown, clock, timers, hours } = tickwork;
    globalThis.log = [];
    for (const type of ["freeze", "resume"]) document.addEventListener(type, () => log.push(type));
    timers.every(50, (timer) => log.push(timer.missed));
    globalThis.countdowns = [new Countdown(clock, 500), new Countdown(clock, hours(1))];
  });
  await tab.freeze(2000);
  const { log, expired, elapsed } = await tab.evaluate(async () => {
    await tickwork.timers.sleep(100);
    return { log, expired: countdowns.map((each) => each.expired()), elapsed: countdowns[1].elapsed() };
  });
  const [, resumed, missed] = log.slice(log.indexOf("freeze"));
  expect(resumed).toBe("resume");
  expect(missed).toBeGreaterThanOrEqual(10);
  expect(expired).toEqual([true, false]);
  expect(elapsed).toBeGreaterThanOrEqual(2000);
});
