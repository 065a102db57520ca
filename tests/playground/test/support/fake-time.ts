import { buildSync } from "esbuild";

const [script] = buildSync({
  stdin: {
    contents: 'window.fakeClock = require("@sinonjs/fake-timers").install();',
    resolveDir: import.meta.dirname,
  },
  bundle: true,
  write: false,
  external: ["util", "timers", "timers/promises"],
}).outputFiles;

/** Stops the page's time before it loads. Tickwork follows these fakes, and not Playwright's own. */
export const stopTime = (page) => page.addInitScript(script.text);

export const advance = (page, ms) => page.evaluate((by) => void window.fakeClock.tick(by), ms);
