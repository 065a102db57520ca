import { serveWithAdapter } from "@tickwork/runtimes/browser-place";
import { type Browser, launchChromium } from "@tickwork/runtimes/chromium";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

/** A page that has the self-contained file as `globalThis.tickwork`, after `prelude` has run. */
export async function serveTickwork({ prelude = "", files = {}, headers = {} } = {}) {
  const server = await serveWithAdapter({
    headers,
    files: {
      "/index.html": '<!doctype html><script type="module" src="/main.js"></script>',
      "/prelude.js": prelude,
      "/main.js": `
        import "/prelude.js";
        import * as tickwork from "/lib/standalone.js";
        globalThis.tickwork = tickwork;
        globalThis.delay = ((wait) => (ms) => new Promise((resolve) => wait(resolve, ms)))(setTimeout);`,
      ...files,
    },
  });
  onTestFinished(() => server.close());
  return server;
}

/** One Chromium for a test file. A page fails its test with any uncaught error that the test does not cancel. */
export function useChromium(options = {}) {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium(options);
  });
  afterAll(() => browser?.close());

  async function visit(url) {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(url, { timeout: 0 });
    return page;
  }

  return { browser: () => browser, visit, open: async (site?) => visit((await serveTickwork(site)).url) };
}

/** A prelude that counts the calls of each of `methods`, such as "scheduler.postTask", in `globalThis.calls`. */
export function counting(...methods) {
  return `
    globalThis.calls = 0;
    for (const path of ${JSON.stringify(methods)}) {
      const names = path.split(".");
      const name = names.pop();
      const owner = names.reduce((object, key) => object[key], globalThis);
      const real = owner[name];
      owner[name] = function (...args) { calls++; return real.apply(this, args); };
    }`;
}
