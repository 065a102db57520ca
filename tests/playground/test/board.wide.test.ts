import { expect, test } from "vitest";
import { BOARDS } from "../../../packages/serial/test/support/board-process";
import { NO_ESPRUINO } from "../../../tooling/devices/src/espruino/interpreter";
import { eventually, pixelsOf, usePlayground } from "./support/playground";
import { bridgeSerial } from "./support/serial-bridge";

const open = usePlayground();
const [scripted] = BOARDS;
const MARKUP = "<img src=x onerror=alert(1)><b>bold</b>";

const press = (page, name) => page.getByRole("button", { name, exact: true }).press("Enter");
const status = (page) => eventually(() => page.locator("#status").textContent());
const isPortClosed = (page) => eventually(() => page.evaluate(() => window.port.readable)).toBeNull();

async function connect(command, env) {
  const page = await open("board", { prepare: (blank) => bridgeSerial(blank, command, env) });
  await press(page, "Connect");
  await status(page).toMatch(/^Connected to/);
  return page;
}

for (const { name, id, retry, command } of BOARDS) {
  test(`connects to ${name}, uploads and runs the suite, by keyboard`, { retry }, async ({ skip }) => {
    skip(!command, NO_ESPRUINO);
    const page = await connect(command);
    await status(page).toContain(id);
    await press(page, "Upload the modules");
    await status(page).toMatch(/^(?!Connected|Uploading)/);
    expect(await page.locator("#status").textContent()).toMatch(
      /^(\d+) modules are in Storage with the right checksums; \1 had to be written/,
    );
    await press(page, "Run the suite");
    await status(page).toMatch(/^(?!Running|\d+ modules)/);
    expect(await page.locator("#results .failed").allTextContents()).toEqual([]);
    expect(await page.locator("#status").textContent()).toBe("The suite passed.");
    const [passed, skipped] = [await page.locator(".passed").count(), await page.locator(".skipped").count()];
    expect(passed).toBeGreaterThan(100);
    expect(await page.locator("#totals").textContent()).toBe(
      `${passed} passed, 0 failed, ${skipped} skipped`,
    );
    await press(page, "Disconnect");
    await status(page).toBe("Not connected.");
    await isPortClosed(page);
  });
}

test("plots a fast clock, and brackets its drift", async () => {
  const page = await connect(scripted.command, { DRIFT_PPM: "20000" });
  await press(page, "Measure");
  const reading = async () =>
    (await page.locator("#ppm").textContent())
      .replaceAll(",", "")
      .replace("−", "-")
      .split(" ± ")
      .map(Number.parseFloat);
  await eventually(async () => (await reading())[1]).toBeLessThan(5000);
  await press(page, "Stop");
  const [ppm, error] = await reading();
  expect(Math.abs(ppm - 20_000)).toBeLessThanOrEqual(error + 1);
  expect(await pixelsOf(page, "#clock-chart", "blue")).toBeGreaterThan(10);
});

test("the console evaluates, and shows the board's text as text", async () => {
  const page = await connect(scripted.command);
  await page.getByLabel("Expression").fill(`print(${JSON.stringify(MARKUP)}); 6 * 7`);
  await page.keyboard.press("Enter");
  await eventually(async () => (await page.locator("#console div").allTextContents()).slice(-2)).toEqual([
    MARKUP,
    "= 42",
  ]);
  expect(await page.locator("#console :is(img, b)").count()).toBe(0);
});

test("unplugging in a run is reported, and the board can be connected again", async () => {
  const page = await connect(scripted.command);
  await press(page, "Run the suite");
  await page.locator("#results li").first().waitFor();
  await page.evaluate(() => window.unplug());
  await status(page).toBe("The board was disconnected: The device has been lost.");
  await isPortClosed(page);
  await press(page, "Connect");
  await status(page).toMatch(/^Connected to/);
});

test("a silent port is reported", async () => {
  const page = await open("board", { prepare: (blank) => bridgeSerial(blank) });
  await press(page, "Connect");
  await status(page).toContain("check the baud rate");
  await isPortClosed(page);
});

test("reads TAP from any board, and shows a failure's text as text", async () => {
  let bridge = null;
  const prepare = async (blank) => {
    bridge = await bridgeSerial(blank);
  };
  const page = await open("board", { prepare });
  await page.getByLabel("Firmware").selectOption("tap");
  await press(page, "Connect");
  await status(page).toMatch(/^Listening/);
  await bridge.send(
    `ok 1 - fine\nnot ok 2 - ${MARKUP} # failed: ${MARKUP}\n# 1 passed, 1 failed, 0 skipped\n`,
  );
  await status(page).toBe("The suite did not pass: 1 case failed");
  expect(await page.locator(".failed > *").allTextContents()).toEqual(["failed", MARKUP, MARKUP]);
  await isPortClosed(page);
});

test("without Web Serial, it says which browsers have it", async () => {
  const page = await open("board", {
    prepare: (blank) => blank.addInitScript(() => delete Navigator.prototype.serial),
  });
  expect(await page.locator("main").innerText()).toMatch(/cannot use Web Serial.*Chrome and Edge/s);
  expect(await page.getByRole("button", { name: "Connect" }).count()).toBe(0);
});
