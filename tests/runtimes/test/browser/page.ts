import { join } from "node:path";
import { type OpenBrowser, serveWithAdapter, visitForReport } from "@tickwork/runtimes/browser-place";
import { type Browser, launchChromium } from "@tickwork/runtimes/chromium";
import { ENGINES } from "@tickwork/runtimes/engines";
import { isCI, MissingRuntimeError } from "@tickwork/runtimes/host";
import { packageFolder } from "@tickwork/runtimes/project";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, beforeEach, expect, onTestFinished } from "vitest";

export const ALL_ENGINES = Object.keys(ENGINES);
/** It is under a test's own limit, so that a page which hangs is closed before the next test opens one. */
const PAGE_LIMIT_MS = 110_000;
/** What WebKit's driver says once a page's process has died, which ends its session. */
export const CRASHED = /invalid session id/;

/** A page that has the self-contained file as `globalThis.tickwork`, after `prelude` has run. */
function tickworkSite({ prelude = "", files = {}, ...site } = {}) {
  return {
    ...site,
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
  };
}

export async function serveTickwork(site?) {
  const server = await serveWithAdapter(tickworkSite(site));
  onTestFinished(() => server.close());
  return server;
}

/** The drop-in entry as one file. Serve it in /lib/, beside the worker's file, as a bundler puts it. */
export function bundleDropIn() {
  const entryPoints = [join(packageFolder("browser"), "dist/timers.js")];
  return buildSync({ entryPoints, bundle: true, format: "esm", write: false }).outputFiles[0].text;
}

/** It comes before the page's own script, to hear of its errors, and calls `fn` once the page has loaded. */
const reporting = (fn, arg) => `
  const report = (outcome) => fetch("/", { method: "POST", body: JSON.stringify(outcome) });
  const later = setTimeout;
  const fail = (error) => report({ error: String(error ?? "a script did not load") });
  // The test's own listener, which comes later, may cancel the event.
  const failUnlessCancelled = (event) => later(() => event.defaultPrevented || fail(event.message ?? event.reason));
  for (const type of ["error", "unhandledrejection"]) addEventListener(type, failUnlessCancelled, true);
  const call = async () => (${fn})(${JSON.stringify(arg)});
  addEventListener("load", () => call().then((value) => later(() => report({ value })), fail));`;

/**
 * One engine for a suite, whose tests are skipped if it is missing, except in CI. It gives `evaluate(site, fn, arg)`,
 * which opens a new page and gives what `fn(arg)` returns there, through JSON. An uncaught error rejects that.
 */
export function useEngine(engine) {
  let browser: OpenBrowser;
  let missing: MissingRuntimeError;
  beforeAll(async () => {
    try {
      browser = await ENGINES[engine]();
    } catch (error) {
      if (!(error instanceof MissingRuntimeError)) throw error;
      missing = error;
    }
  });
  beforeEach(({ skip }) => {
    if (missing && isCI()) throw missing;
    skip(!browser, missing?.message);
  });
  afterAll(() => browser?.close());

  async function reopenIfCrashed(error) {
    if (CRASHED.test(error.message)) {
      await browser.close().catch(() => {});
      browser = await ENGINES[engine]();
    }
    throw error;
  }

  return async (site, fn, arg?) => {
    const html = ["/report.js", "/main.js"].map((src) => `<script type="module" src="${src}"></script>`);
    const files = { "/index.html": `<!doctype html>${html.join("")}`, "/report.js": reporting(fn, arg) };
    const page = tickworkSite({ ...site, files: { ...site.files, ...files } });
    const { value, error } = await visitForReport(browser, page, PAGE_LIMIT_MS).catch(reopenIfCrashed);
    if (error) throw new Error(error);
    return value;
  };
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
