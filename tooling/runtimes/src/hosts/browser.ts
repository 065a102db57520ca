import { type BrowserOptions, inBrowser, type OpenBrowser } from "../browser-place";
import { ENGINES, type Engine } from "../engines";
import { type Host, type Row, rowForError } from "../host";
import { type SuiteRun, suiteRow } from "../suite-row";

interface Variant extends BrowserOptions, Pick<SuiteRun, "options" | "hasAudio"> {
  title: string;
  /** By default, the best that the browser has. */
  driver?: string;
}

/** Leaves the page only timeouts too long for a driver to rely on, so that every wake-up is the worker's. */
const NO_PAGE_TIMERS = `
  const { setTimeout } = globalThis;
  globalThis.setTimeout = (callback, ms) => setTimeout(callback, ms < 10_000 ? 2 ** 31 - 1 : ms);
  globalThis.scheduler = { postTask() {} };`;

/** `npm test` runs these, in Chromium. */
const QUICK: Variant[] = [
  { title: "page" },
  { title: "page, no postTask", prelude: "globalThis.scheduler = undefined;", driver: "setTimeout" },
  { title: "page, precise", options: { precise: true } },
  { title: "page, frames", options: { frames: true }, driver: "requestAnimationFrame" },
  { title: "page, worker driver", options: { worker: true }, prelude: NO_PAGE_TIMERS, driver: "worker" },
  { title: "worker", inWorker: true },
];

const WIDE: Variant[] = [
  { title: "page, native: false", options: { native: false }, driver: "setTimeout" },
  { title: "page, audio", hasAudio: true, driver: "audio" },
  { title: "page, lookahead", options: { lookahead: 50 } },
  { title: "page, countSuspend", options: { countSuspend: true } },
];

/** Whether the other engines have postTask depends on their version. */
const BEST_DRIVERS: Partial<Record<Engine, string>> = { Chromium: "postTask" };

async function* rowsIn(engine: Engine, variants: Variant[]): AsyncIterable<Row> {
  let browser: OpenBrowser | undefined;
  try {
    browser = await ENGINES[engine]();
    for (const { title, driver = BEST_DRIVERS[engine], options, hasAudio, ...where } of variants) {
      const place = inBrowser(browser, where);
      yield suiteRow({ runtime: `${engine} ${title}`, driver, options, hasAudio, place: () => place });
    }
  } catch (error) {
    yield rowForError(engine, error);
  } finally {
    await browser?.close();
  }
}

export default [
  { runtime: "browser", run: () => rowsIn("Chromium", QUICK) },
  { runtime: "browser", wide: true, run: () => rowsIn("Chromium", WIDE) },
  { runtime: "browser", wide: true, run: () => rowsIn("Firefox", [...QUICK, ...WIDE]) },
  { runtime: "browser", wide: true, run: () => rowsIn("WebKit", [...QUICK, ...WIDE]) },
] satisfies Host[];
