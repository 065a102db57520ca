import { fileURLToPath } from "node:url";
import { launchChromium } from "@tickwork/runtimes/chromium";
import { serve } from "@tickwork/runtimes/serve";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

/** Polls generously, since the machine may be busy. */
export const eventually = (read) => expect.poll(read, { timeout: 480_000 });

/**
 * Serves the built files from a subfolder under a strict policy, and gives a function that opens a view.
 * Any error on a page fails its test.
 */
export function usePlayground() {
  let browser = null;
  let server = null;
  beforeAll(async () => {
    browser = await launchChromium();
    server = await serve({
      folders: {
        "/playground/": fileURLToPath(new URL("../../../../apps/playground/dist", import.meta.url)),
      },
      headers: { "Content-Security-Policy": "default-src 'self'" },
    });
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  return async (view, { prepare, ...contextOptions } = {}) => {
    const context = await browser.newContext(contextOptions);
    const page = await context.newPage();
    page.setDefaultTimeout(120_000);
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
    });
    await prepare?.(page);
    await page.goto(`${server.url}/playground/#${view}`);
    return page;
  };
}

/** How many of a chart's pixels have exactly one of the theme's colours. */
export function pixelsOf(page, chart, colour) {
  return page.locator(`${chart} canvas`).evaluate((canvas, name) => {
    const hex = getComputedStyle(canvas).getPropertyValue(`--${name}`).trim();
    const wanted = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    let count = 0;
    for (let at = 0; at < data.length; at += 4)
      if (data[at + 3] > 200 && wanted.every((value, part) => Math.abs(data[at + part] - value) < 3)) count++;
    return count;
  }, colour);
}
