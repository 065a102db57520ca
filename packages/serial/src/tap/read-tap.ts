import type { TapSummary } from "@tickwork/conformance/tap";
import type { Scheduler } from "@tickwork/core";
import { checkFunction, checkOptions } from "@tickwork/core/host";
import { Link } from "../link/link";
import type { Port, PortOptions } from "../link/port";
import { followTap, type TapOptions } from "./follow-tap";

/** The options of {@link readTap}. */
export interface ReadTapOptions extends PortOptions, TapOptions {}

/**
 * Reads one run of the conformance suite from a board that prints it by itself, and then lets the port go.
 *
 * It writes nothing to the board. Start it, and then reset the board: boot messages and other lines are passed
 * over. If the port loses bytes of the results, the summary has a `problem`.
 *
 * @example
 * ```ts browser
 * import { timers } from "@tickwork/browser";
 * import { readTap } from "@tickwork/serial";
 *
 * const { passed, failed } = await readTap(timers, await navigator.serial.requestPort());
 * console.log(`${passed} passed, ${failed} failed`);
 * ```
 */
export async function readTap(timers: Scheduler, port: Port, options?: ReadTapOptions): Promise<TapSummary> {
  const checked = checkOptions(options);
  const { timeout = 30_000, onResult } = checked;
  if (onResult !== undefined) checkFunction("onResult", onResult);
  const link = await Link.open(timers, port, checked, false);
  try {
    return await followTap(link, timeout, checked);
  } finally {
    await link.close();
  }
}
