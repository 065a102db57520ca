import axe from "axe-core";
import { expect, test } from "vitest";
import { eventually, pixelsOf, usePlayground } from "./support/playground";

const open = usePlayground();
const VIEWS = ["signals", "drift", "metronome", "board"];

test.each(
  VIEWS.flatMap((view) => [
    [view, "light"],
    [view, "dark"],
  ]),
)("%s in %s fits a narrow phone, and axe finds no fault", async (view, colorScheme) => {
  const page = await open(view, { colorScheme });
  await page.setViewportSize({ width: 320, height: 640 });
  await eventually(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)).toEqual([]);
});

test.each(VIEWS)("Tab reaches every control of %s", async (view) => {
  const page = await open(view);
  // The arrow keys reach the rest of a group of radio buttons.
  const controls = page.locator(
    ":is(a, button, input, select, [tabindex]):not([type=radio]:not(:checked)):visible",
  );
  const count = await controls.count();
  expect(count).toBeGreaterThan(5);
  for (let index = 0; index < count; index++) {
    await page.keyboard.press("Tab");
    expect(await controls.nth(index).evaluate((control) => control.matches(":focus-visible"))).toBe(true);
  }
});

test("a chart at rest is drawn again when the colour scheme changes", async () => {
  const page = await open("signals", { colorScheme: "light" });
  await eventually(() => pixelsOf(page, "#trace", "pink")).toBeGreaterThan(50);
  await page.getByLabel("Freeze the trace").check();
  await page.emulateMedia({ colorScheme: "dark" });
  await eventually(() => pixelsOf(page, "#trace", "pink")).toBeGreaterThan(50);
});

test("the charts are drawn where the browser's language is C, as WebKitGTK's is under that locale", async () => {
  const setLanguage = () => Object.defineProperty(Navigator.prototype, "language", { get: () => "C" });
  const page = await open("signals", { prepare: (page) => page.addInitScript(setLanguage) });
  expect(await page.locator("#trace canvas").count()).toBe(1);
  await eventually(() => pixelsOf(page, "#trace", "pink")).toBeGreaterThan(50);
});

test("an unknown address shows the first view", async () => {
  const page = await open("constructor");
  expect(await page.locator("h1:visible").allTextContents()).toEqual(["Signals"]);
});
