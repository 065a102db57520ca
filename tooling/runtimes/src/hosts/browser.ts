import { type BrowserOptions, inBrowser, type Visitor } from "../browser-place";
import { findFirefox } from "../firefox";
import type { Host, Row } from "../host";
import { type SuiteRun, suiteRow } from "../suite-row";

interface Variant extends BrowserOptions, Pick<SuiteRun, "options"> {
  title: string;
  /** By default, the best that the browser has. */
  driver?: string;
}

/** Leaves the page only timeouts too long for a driver to rely on, so that every wake-up is the worker's. */
const NO_PAGE_TIMERS = `
  const { setTimeout } = globalThis;
  globalThis.setTimeout = (callback, ms) => setTimeout(callback, ms < 10_000 ? 2 ** 31 - 1 : ms);
  globalThis.scheduler = { postTask() {} };`;

const VARIANTS: Variant[] = [
  { title: "page" },
  { title: "page, no postTask", prelude: "globalThis.scheduler = undefined;", driver: "setTimeout" },
  { title: "page, precise", options: { precise: true } },
  { title: "page, frames", options: { frames: true }, driver: "requestAnimationFrame" },
  { title: "page, worker driver", options: { worker: true }, prelude: NO_PAGE_TIMERS, driver: "worker" },
  { title: "worker", inWorker: true },
];

async function* rowsOn(name: string, browser: Visitor, bestDriver?: string): AsyncIterable<Row> {
  for (const { title, driver = bestDriver, options, ...where } of VARIANTS) {
    yield suiteRow({
      runtime: `${name} ${title}`,
      driver,
      options,
      place: () => inBrowser(browser, where),
    });
  }
}

const chromiumHost: Host = {
  runtime: "browser",
  async *run(): AsyncIterable<Row> {
    // Loading Playwright takes a second, which the other runtimes need not wait for.
    const { chromiumVisitor, launchChromium } = await import("../chromium");
    const chromium = await launchChromium();
    try {
      yield* rowsOn("Chromium", chromiumVisitor(chromium), "postTask");
    } finally {
      await chromium.close();
    }
  },
};

const firefoxHost: Host = {
  runtime: "browser",
  wide: true,
  async *run(): AsyncIterable<Row> {
    // Whether Firefox has postTask depends on its version.
    const firefox = findFirefox();
    if (firefox) yield* rowsOn("Firefox", firefox);
    else yield { runtime: "Firefox", notRun: "none is on PATH, and FIREFOX_BIN is not set", optional: true };
  },
};

export default [chromiumHost, firefoxHost];
