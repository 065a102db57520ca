// The manual's examples for a page, run as they stand in Chromium.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "@tickwork/runtimes/chromium";
import { serve } from "@tickwork/runtimes/serve";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { parsePage } from "../src/markdown";
import { createSandbox, workspaceRoot } from "../src/sandbox";

const sandbox = createSandbox();
let browser = null;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  rmSync(sandbox, { recursive: true });
});

/** It leaves out `queueMicrotask` and the like, which React needs to be real. */
const FAKE_TIME = `
  import { install } from "@sinonjs/fake-timers";
  const toFake = ["setTimeout", "clearTimeout", "Date", "performance"];
  window.fake = install({ now: Date.parse("2030-01-01T11:59:58.300Z"), toFake });`;

/** Opens a page that runs `before`, the first example under `heading`, and `after`. An error fails the test. */
async function open(path, heading, { before = FAKE_TIME, after = "" } = {}) {
  const text = readFileSync(join(workspaceRoot, "docs", path), "utf8");
  const [{ given, code }] = parsePage(text.slice(text.indexOf(`# ${heading}\n`))).examples;
  const { outputFiles } = await build({
    stdin: { contents: [before, given, code, after].join("\n"), loader: "ts", resolveDir: sandbox },
    bundle: true,
    format: "esm",
    write: false,
    external: ["util", "timers", "timers/promises"],
  });
  const html = '<!doctype html><body><script type="module" src="/main.js"></script>';
  const server = await serve({ files: { "/index.html": html, "/main.js": outputFiles[0].text } });
  const page = await browser.newPage({ locale: "en-GB", timezoneId: "UTC" });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  onTestFinished(async () => {
    await page.close();
    await server.close();
    expect(errors).toEqual([]);
  });
  await page.goto(server.url, { timeout: 0 });
  return page;
}

/** Each text that shows in the next `ms`, and from when. Time moves 50 ms at once, so that callbacks come late. */
function watch(page, selector, ms) {
  const run = ([selector, ms]) => {
    const changes = new Map();
    fake.tick(0);
    for (let time = 0; time <= ms; time += 50) {
      if (time) fake.jump(50);
      const text = document.querySelector(selector).textContent;
      if (text !== [...changes.values()].at(-1)) changes.set(time, text);
    }
    return [...changes].map(([time, text]) => `${text} from ${time}`);
  };
  return page.evaluate(run, [selector, ms]);
}

const press = (page, selector) => page.locator(selector).dispatchEvent("click");

test("the first example shows each second once, and zero at the end", async () => {
  const page = await open("browser.md", "Browsers", { after: "fake.jump(3);" });
  const shown = await watch(page, "title", 181_000);
  expect([shown.length, ...shown.slice(0, 2), shown.at(-1)]).toEqual([
    181,
    "00:03:00 from 0",
    "00:02:59 from 1000",
    "00:00:00 from 180000",
  ]);
});

test("the countdown waits for Start, shows each number once, pauses and resets", async () => {
  const page = await open("recipes.md", "A countdown display");
  expect(await watch(page, "output", 3000)).toEqual(["00:00:10 from 0"]);
  await press(page, "#start");
  expect(await watch(page, "output", 1250)).toEqual(["00:00:10 from 0", "00:00:09 from 1000"]);
  await press(page, "#pause");
  expect(await watch(page, "output", 3000)).toEqual(["00:00:09 from 0"]);
  await press(page, "#start");
  const rest = [8, 7, 6, 5, 4, 3, 2, 1, 0].map((second) => `00:00:0${second} from ${8750 - second * 1000}`);
  expect(await watch(page, "output", 12_000)).toEqual(["00:00:09 from 0", ...rest]);
  expect(await page.evaluate(() => fake.countTimers())).toBe(0);
  await press(page, "#reset");
  expect(await watch(page, "output", 3000)).toEqual(["00:00:10 from 0"]);
});

test("the clock face turns over on the second, and follows the system's clock", async () => {
  const page = await open("recipes.md", "A clock face");
  expect(await watch(page, "output", 2000)).toEqual([
    "11:59:58 from 0",
    "11:59:59 from 700",
    "12:00:00 from 1700",
  ]);
  await page.evaluate(() => fake.setSystemTime(Date.now() + 3_600_200));
  expect(await watch(page, "output", 2000)).toEqual([
    "12:00:00 from 0",
    "13:00:01 from 700",
    "13:00:02 from 1500",
  ]);
});

test("the metronome clicks on the beat, at the tempo asked for", async () => {
  const before = `
    window.starts = [];
    const startSound = OscillatorNode.prototype.start;
    OscillatorNode.prototype.start = function (when) { starts.push(when); startSound.call(this, when); };`;
  const page = await open("recipes.md", "A metronome", { before });
  const lastGap = () =>
    expect.poll(() => page.evaluate(() => starts.at(-1) - starts.at(-2)), { timeout: 100_000 });
  await page.locator("button").click();
  await lastGap().toBeCloseTo(0.5, 5);
  await page.locator("input").fill("300");
  await lastGap().toBeCloseTo(0.2, 5);
});

test("Web MIDI gets each note ahead of its time, which is on the page's own clock", async () => {
  const before = `
    window.sent = [];
    const send = ([status], time) => sent.push({ status, time, ahead: time - performance.now() });
    navigator.requestMIDIAccess = async () => ({ outputs: new Map([["mock", { send }]]) });
    window.started = [performance.now()];`;
  const after = "started.push(performance.now());";
  const page = await open("output.md", "Web MIDI in a page", { before, after });
  await page.waitForFunction(() => sent.length >= 2, undefined, { timeout: 100_000 });
  const [[on, off], [earliest, latest]] = await page.evaluate(() => [sent, started]);
  expect([on.status, off.status]).toEqual([0x90, 0x80]);
  expect(on.ahead).toBeLessThanOrEqual(100.01);
  // On a busy machine, the first run may be for a later deadline.
  const start = on.time - 350 - 250 * Math.floor((on.time - 350 - earliest + 0.5) / 250);
  expect(start).toBeLessThanOrEqual(latest + 0.5);
  expect(on.time).toBeGreaterThanOrEqual(earliest + 349.5);
});

test("the React hook runs one timer in Strict Mode, sees each render, and stops on unmounting", async () => {
  const after = `
    import { createElement, StrictMode, useState } from "react";
    import { flushSync } from "react-dom";
    import { createRoot } from "react-dom/client";
    function Counter() {
      const [count, setCount] = useState(0);
      useEvery(500, () => flushSync(() => setCount(count + 1)));
      return count;
    }
    window.root = createRoot(document.body.appendChild(document.createElement("output")));
    window.timers = timers;
    flushSync(() => root.render(createElement(StrictMode, null, createElement(Counter))));`;
  const page = await open("recipes.md", "A timer in a React effect", { after });
  expect(await watch(page, "output", 1200)).toEqual(["0 from 0", "1 from 500", "2 from 1000"]);
  expect(await page.evaluate(() => [timers.size, root.unmount() ?? timers.size])).toEqual([1, 0]);
});

test("a component's own scheduler outlives Strict Mode's first clean-up, and is empty after unmounting", async () => {
  const after = `
    import { createElement, StrictMode } from "react";
    import { flushSync } from "react-dom";
    import { createRoot } from "react-dom/client";
    function Counter() {
      const [count, setCount] = useState(0);
      const own = (window.own = useScheduler());
      useEffect(() => void own.every(500, ({ runs }) => flushSync(() => setCount(runs))), [own]);
      return count;
    }
    window.root = createRoot(document.body.appendChild(document.createElement("output")));
    flushSync(() => root.render(createElement(StrictMode, null, createElement(Counter))));`;
  const page = await open("recipes.md", "A component's own scheduler", { after });
  expect(await watch(page, "output", 1200)).toEqual(["0 from 0", "1 from 500", "2 from 1000"]);
  expect(await page.evaluate(() => [own.size, root.unmount() ?? own.size])).toEqual([1, 0]);
});
