// Takes docs/playground.png from the built page.
import { fileURLToPath } from "node:url";
import { launchChromium } from "@tickwork/runtimes/chromium";
import { serve } from "@tickwork/runtimes/serve";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
/** Milliseconds up, then down: a long press, a tap, and one that is still held. */
const PRESSES = [
  [1200, 1700],
  [1500, 300],
  [1900, 1600],
] as const;

const server = await serve({ folders: { "/": path("../../../apps/playground/dist") } });
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1100, height: 900 }, colorScheme: "dark" });
  await page.goto(server.url);
  for (const [up, down] of PRESSES) {
    await page.keyboard.up("Space");
    await page.waitForTimeout(up);
    await page.keyboard.down("Space");
    await page.waitForTimeout(down);
  }
  await page.screenshot({ path: path("../../../docs/playground.png"), fullPage: true });
} finally {
  await browser.close();
  await server.close();
}
