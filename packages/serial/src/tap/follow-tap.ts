import { TapReader, type TapResult, type TapSummary } from "@tickwork/conformance/tap";
import { BoardError, LostBytes } from "../board-error";
import { throwIfBootBanner } from "../link/boot-banner";
import type { Link } from "../link/link";
import { excerpt } from "../link/text";

export interface TapOptions {
  /** Gets each case as it ends. Its text comes from the board: show it as text. */
  onResult?: ((result: TapResult) => void) | undefined;
}

/** Far more than the suite has. It ends the wait on a board that prints results for ever. */
const MAX_CASES = 100_000;

/** How Espruino reports that a run has died, which is mostly for want of memory. */
const CRASH = /^(Uncaught |Execution Interrupted)/;

/** Follows one run to its closing line. Only TAP restarts the time-out, so that noise cannot keep it waiting. */
export function followTap(
  link: Link,
  timeout: number,
  { onResult }: TapOptions,
  send?: string,
): Promise<TapSummary> {
  let cases = 0;
  let started = false;
  let lastName: string | undefined;
  const reader = new TapReader((result) => {
    cases++;
    lastName = result.name;
    onResult?.(result);
  });
  const run = link.wait({
    what: () => (lastName === undefined ? "the first test result" : `the result after ${excerpt(lastName)}`),
    timeout,
    send,
    // The reader notices a lost result by the numbers. Only a lost closing line leaves it waiting.
    onLoss: () => started || !!send,
    take(line, progress) {
      const before = cases;
      const header = /^>?TAP version \d+$/.test(line);
      // Opening the port resets many boards, so a banner before the run is no fault.
      if (started || send) throwIfBootBanner(line);
      if (header && started) throw new BoardError("reset", `the board started again after case ${cases}`);
      if (send && CRASH.test(line)) return { ...reader.summary(), ok: false, problem: excerpt(line) };
      reader.line(line);
      if (header || cases > before) {
        started = true;
        progress();
      }
      if (cases > MAX_CASES) throw new BoardError("garbled", `the board sent over ${MAX_CASES} results`);
      return reader.closed ? reader.summary() : undefined;
    },
  });
  return run.catch((error: unknown) => {
    if (error instanceof LostBytes) return { ...reader.summary(), ok: false, problem: error.message };
    throw error;
  });
}
