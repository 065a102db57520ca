import { expect, test } from "vitest";
import { eventually, pixelsOf, usePlayground } from "./support/playground";

const open = usePlayground();

/** Keeps the contexts that the page makes, and the time at which each sound is told to start. */
const listen = (page) =>
  page.addInitScript(() => {
    Object.assign(window, { starts: [], contexts: new Set() });
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (when) {
      starts.push(when * 1000);
      contexts.add(this.context);
      start.call(this, when);
    };
  });

const lastGap = (page) => page.evaluate(() => starts.at(-1) - starts.at(-2));

async function row(page, name) {
  const cells = await page.locator("#click-totals tr", { hasText: name }).locator("td").allTextContents();
  const [clicks, last, worst] = cells.map((text) => Number.parseFloat(text.replace(",", "")));
  return { clicks, last, worst };
}

test("by keyboard, Tickwork clicks on the beat and follows the tempo, and leaving the view ends it", async () => {
  const page = await open("metronome", { prepare: listen });
  await page.getByRole("button", { name: "Start" }).press("Enter");
  await eventually(() => lastGap(page)).toBeCloseTo(250, 2);
  await page.getByLabel("Tempo").press("End");
  await eventually(() => lastGap(page)).toBeCloseTo(200, 2);
  await eventually(async () => (await row(page, "Tickwork")).last).toBe(0);
  await eventually(() => pixelsOf(page, "#click-chart", "blue")).toBeGreaterThan(20);
  await page.getByRole("link", { name: "Drift" }).press("Enter");
  await eventually(() => page.evaluate(() => [...contexts].map(({ state }) => state))).toEqual(["closed"]);
});

test("the switch hands the beat to setInterval, which blocking the page makes late", async () => {
  const page = await open("metronome");
  await page.getByRole("button", { name: "Start" }).press("Space");
  await eventually(async () => (await row(page, "Tickwork")).clicks).toBeGreaterThan(0);
  await page.getByLabel("Tickwork").press("ArrowLeft");
  const { clicks } = await row(page, "Tickwork");
  await eventually(async () => {
    await page.getByRole("button", { name: "Block the page" }).press("Enter");
    return (await row(page, "setInterval")).worst;
  }).toBeGreaterThan(50);
  await eventually(() => pixelsOf(page, "#click-chart", "orange")).toBeGreaterThan(10);
  expect((await row(page, "Tickwork")).clicks).toBe(clicks);
  await page.getByRole("button", { name: "Stop" }).press("Enter");
  expect(await page.getByRole("button", { name: "Block the page" }).isDisabled()).toBe(true);
});
