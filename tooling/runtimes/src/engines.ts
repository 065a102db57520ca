import type { OpenBrowser } from "./browser-place";
import { openFirefox } from "./firefox";
import { openWebKit } from "./webkit";

/** Opens each engine, with sound allowed. One that is not installed throws a `MissingRuntimeError`. */
export const ENGINES = {
  // Loading Playwright takes a second, which the other runtimes need not wait for.
  Chromium: async (): Promise<OpenBrowser> => (await import("./chromium")).openChromium(),
  Firefox: openFirefox,
  WebKit: openWebKit,
};

export type Engine = keyof typeof ENGINES;
