import { setTimeout as pause } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { bundleDropIn, serveTickwork, useChromium, useEngine } from "./page";

const { browser } = useChromium({
  ignoreDefaultArgs: [
    "--disable-background-timer-throttling",
    "--disable-backgrounding-occluded-windows",
    "--disable-renderer-backgrounding",
  ],
});

const site = {
  files: { "/lib/drop-in.js": bundleDropIn() },
  prelude: 'import * as dropIn from "/lib/drop-in.js"; globalThis.dropIn = dropIn;',
};

/** Playwright keeps its own pages visible, so this tab is driven by the DevTools protocol alone. */
async function openTab() {
  const { url } = await serveTickwork(site);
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

/** Runs in a page that is hidden, or about to be. It goes on until the page's own timers have woken four times. */
async function watchHidden() {
  const throttled = () => {
    const start = performance.now();
    return delay(10).then(() => performance.now() - start > 500);
  };
  while (!document.hidden || !(await throttled())) await delay(10);

  const onWorker = tickwork.createScheduler({ worker: true });
  await onWorker.sleep(1);
  const start = performance.now();
  const steady = onWorker.every(20, () => {});
  const drawing = tickwork.createScheduler({ frames: true }).every(20, () => {});
  let dropInRuns = 0;
  dropIn.createTimers({ worker: true }).setInterval(() => dropInRuns++, 20);
  const runs = [];
  await new Promise((resolve) => {
    const slowed = tickwork.timers.every(20, ({ missed, due }) => {
      if (runs.push({ missed, periods: Math.round((due - firstDue) / 20) + 1 }) === 4)
        resolve(slowed.cancel());
    });
    const firstDue = slowed.due;
  });
  const seconds = (performance.now() - start) / 1000;
  return {
    runs,
    seconds,
    name: onWorker.clock.name,
    workerRuns: steady.runs,
    dropInRuns,
    frames: drawing.runs,
  };
}

/** The worker keeps its timers running, and the default driver reports what it missed. */
function expectTimeKept({ runs, name, workerRuns, dropInRuns }) {
  const missed = runs.reduce((sum, run) => sum + run.missed, 0);
  expect(missed).toBeGreaterThan(50);
  expect(missed + runs.length).toBe(runs.at(-1).periods);
  expect(name).toBe("worker");
  // About 150 are due. The page's own timers would give four.
  expect(Math.min(workerRuns, dropInRuns)).toBeGreaterThan(12);
}

test("a hidden Chromium tab keeps time, and has no frames", async () => {
  const tab = await openTab();
  await tab.freeze(0);
  const result = await tab.evaluate(watchHidden);
  expectTimeKept(result);
  expect(result.frames).toBe(0);
});

describe("a hidden Firefox tab", () => {
  const evaluate = useEngine("Firefox");

  test("keeps time, and has up to one frame a second", async () => {
    const result = await evaluate(site, `() => open("about:blank") && (${watchHidden})()`);
    expectTimeKept(result);
    expect(result.frames).toBeGreaterThan(0);
    expect(result.frames).toBeLessThan(2 * result.seconds);
  });
});

test("a hidden WebKit tab", ({ skip }) => skip("no way is known to hide a tab of WebKitGTK"));

test("a frozen Chromium page runs nothing, then reports its missed periods, and its countdowns read true", async () => {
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
