import { expect, test } from "vitest";
import { advance, stopTime } from "./support/fake-time";
import { eventually, pixelsOf, usePlayground } from "./support/playground";

const open = usePlayground();

/** The labels of the lamps that are lit, without the blinker. */
const lit = async (page) =>
  (await page.locator('#lamps [data-on="true"]').allTextContents())
    .filter((name) => name !== "Cycle")
    .join(" ");

/** The page with its time stopped, so that each step can be checked exactly. */
const openPaused = () => open("signals", { prepare: stopTime });

test("each signal follows a held key at its own time", async () => {
  const page = await openPaused();
  await page.getByLabel("Bouncy contact").uncheck();
  await page.getByRole("heading", { name: "Signals" }).click();
  const after = async (ms) => {
    await advance(page, ms);
    return lit(page);
  };
  await page.keyboard.down("Space");
  expect(await after(70)).toBe("Input Off-delay Pulse");
  expect(await after(20)).toBe("Input Off-delay Debounce Pulse");
  expect(await after(500)).toBe("Input Off-delay Debounce");
  expect(await after(20)).toBe("Input On-delay Off-delay Debounce");
  await page.keyboard.up("Space");
  expect(await after(70)).toBe("Off-delay Debounce");
  expect(await after(720)).toBe("Off-delay");
  expect(await after(20)).toBe("");
});

test("the debouncer waits out a bouncing contact", async () => {
  const page = await openPaused();
  await page.locator("#hold").focus();
  await page.keyboard.down("Enter");
  await advance(page, 40);
  expect(await lit(page)).toBe("Off-delay Pulse");
  await advance(page, 130);
  expect(await lit(page)).toBe("Input Off-delay Pulse");
  await advance(page, 20);
  expect(await lit(page)).toContain("Debounce");
});

test("a slider, moved by keyboard, changes both the signal and the code", async () => {
  const page = await openPaused();
  expect(await page.locator("#code").textContent()).toContain("new OnDelay(clock, 600);");
  await page.getByRole("slider", { name: "On-delay" }).press("Home");
  await page.getByRole("slider", { name: "Debounce" }).press("ArrowRight");
  const code = await page.locator("#code").textContent();
  expect(code).toContain("new OnDelay(clock, 0);");
  expect(code).toContain("new OnOffDelay(clock, 85, 85);");
  await page.keyboard.down("Space");
  expect(await lit(page)).toContain("On-delay");
});

test("the code that it shows runs on the real package", async () => {
  const code = await (await open("signals")).locator("#code").textContent();
  const api = await import("@tickwork/browser");
  const clock = new api.VirtualClock();
  const body = code.replace(/^import (\{.*\})\s+from "@tickwork\/browser";/, "const $1 = api;");
  let outputs = [];
  const show = (...levels) => {
    outputs = levels;
  };
  new Function("api", "isPressed", "show", body)(
    { ...api, clock, timers: new api.Scheduler(clock) },
    () => true,
    show,
  );
  clock.advance(750);
  expect(outputs).toEqual([true, true, true, false, true]);
});

test("in real time, the pointer holds the button even off it, and the trace scrolls until frozen", async () => {
  const page = await open("signals");
  await page.locator("#hold").hover();
  await page.mouse.down();
  await page.mouse.move(5, 5);
  await eventually(() => lit(page)).toBe("Input On-delay Off-delay Debounce");
  await page.mouse.up();
  await eventually(() => lit(page)).toBe("");
  await eventually(() => pixelsOf(page, "#trace", "pink")).toBeGreaterThan(100);

  const picture = () => page.locator("#trace canvas").evaluate((canvas) => canvas.toDataURL());
  await page.getByLabel("Freeze the trace").check();
  const frozen = await picture();
  await page.waitForTimeout(300);
  expect(await picture()).toBe(frozen);
  await page.getByLabel("Freeze the trace").uncheck();
  await eventually(picture).not.toBe(frozen);
});
