import { expect, test } from "vitest";
import { advance, stopTime } from "./support/fake-time";
import { eventually, pixelsOf, usePlayground } from "./support/playground";

const open = usePlayground();

async function row(page, name) {
  const cells = await page.locator("#race tr", { hasText: name }).locator("td").allTextContents();
  const [runs, missed, error] = cells.map((text) =>
    Number.parseFloat(text.replace("−", "-").replace(",", "")),
  );
  return { runs, missed, error };
}

test("both timers run and are drawn, and Tickwork is never early", async () => {
  const page = await open("drift");
  await eventually(async () => (await row(page, "setInterval")).runs).toBeGreaterThan(60);
  expect((await row(page, "Tickwork")).error).toBeGreaterThanOrEqual(0);
  for (const chart of ["#error-chart", "#histogram"])
    for (const colour of ["orange", "blue"])
      await eventually(() => pixelsOf(page, chart, colour)).toBeGreaterThan(10);
});

test("blocking the page shows the three policies", async () => {
  const page = await open("drift");
  await page.getByRole("button", { name: "Block the page for 300 ms" }).press("Enter");
  await eventually(() => page.locator("#policies b").count()).toBe(3);
  const [skip, burst, delay] = await page.locator("#policies b").allTextContents();
  // A busy machine lengthens the stall, so the counts have only lower bounds.
  expect(skip).toMatch(/^\d runs?, ([2-9]|\d\d+) missed(, next due at \d+00 ms)?$/);
  expect(burst).toMatch(/^([3-9]|\d\d+) runs, 0 missed/);
  expect(delay).toMatch(/^\d runs?, ([2-9]|\d\d+) missed/);
  await eventually(async () => (await row(page, "Tickwork")).missed).toBeGreaterThanOrEqual(16);
  for (const colour of ["blue", "violet", "green"])
    expect(await pixelsOf(page, "#stall-chart", colour)).toBeGreaterThan(40);
});

test("the period can be changed, and leaving the view stops its timers", async () => {
  const page = await open("drift", { prepare: stopTime });
  await page.getByLabel("Period").selectOption("100 ms");
  await advance(page, 1050);
  expect(await row(page, "Tickwork")).toEqual({ runs: 10, missed: 0, error: 0 });
  await page.getByRole("link", { name: "Board" }).press("Enter");
  await page.getByRole("heading", { name: "Board", exact: true }).waitFor();
  await advance(page, 1000);
  expect((await row(page, "Tickwork")).runs).toBe(10);
});
