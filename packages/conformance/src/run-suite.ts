import { startRun } from "./harness/index";
import { pieces } from "./piece-list";
import type { Piece, RunOptions, Totals } from "./types";

/** The options of {@link runSuite}. */
export interface SuiteOptions extends RunOptions {
  /** Which pieces to run. All of them by default. */
  pieces?: readonly Piece[] | undefined;
}

/**
 * Runs the suite against an adapter's exports, and prints TAP. The promise resolves after the closing line.
 *
 * @example
 * ```ts no-run
 * import { runSuite } from "@tickwork/conformance";
 * import * as adapter from "@tickwork/node";
 *
 * const { failed } = await runSuite(adapter, { print: console.log });
 * process.exitCode = failed ? 1 : 0;
 * ```
 */
export function runSuite(api: object, options: SuiteOptions): Promise<Totals> {
  if (!api || typeof api !== "object") throw new TypeError(`api must be an adapter's exports, got ${api}`);
  if (typeof options?.print !== "function") throw new TypeError("options.print must be a function");
  const chosen = options.pieces || pieces;
  const run = startRun(options);
  return new Promise((resolve) => {
    const runFrom = (index: number): void => {
      const piece = chosen[index];
      if (piece) run.piece(api, piece, () => runFrom(index + 1));
      else resolve(run.end());
    };
    runFrom(0);
  });
}
