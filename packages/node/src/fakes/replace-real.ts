import { syncBuiltinESMExports } from "node:module";
import { areFaked, beneathFakes } from "./beneath-fakes";
import { realPromises } from "./real-promises";
import { realTimers } from "./real-timers";

/** Nothing announces that fakes have been removed, so this is how often that is checked. */
const WATCH_MS = 10;

/**
 * Calls `replace` when it can reach the real timer functions, so that it never overwrites a test's fakes. It may be
 * called more than once. The program's named imports of those functions are updated once no fakes are installed.
 */
export function replaceRealTimers(replace: () => void): void {
  beneathFakes((): void => (areFaked() ? undefined : replace()));
  // Updating named imports under fakes would bind them to those fakes for good.
  if (areFaked())
    realTimers()
      .setTimeout((): void => replaceRealTimers(replace), WATCH_MS)
      .unref();
  else syncBuiltinESMExports();
}

/** After an import under node:test's mocks, Node's own functions are not known yet. Call this before replacing them. */
export function rememberRealTimers(): void {
  realTimers();
  realPromises("setTimeout");
  realPromises("setInterval");
}
