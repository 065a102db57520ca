import type { TapSummary } from "@tickwork/conformance/tap";
import type { AbortSignalLike } from "@tickwork/core";
import { checkFunction, refuse } from "@tickwork/core/host";
import { checkTimeout } from "../link/check-timeout";
import { followTap, type TapOptions } from "../tap/follow-tap";
import { throwIfAborted } from "../throw-if-aborted";
import { literal } from "./literal";
import type { Repl } from "./repl";
import { type BoardFile, erase, upload } from "./upload";

/** A few cases that fit in a board's RAM together. `loadEspruino` makes these. */
export interface SuitePiece {
  /** The piece's name, which progress reports and problems use. */
  name: string;
  /** Tickwork's own modules, which stay in Storage. */
  modules: readonly BoardFile[];
  /** The tests, which are erased once no later piece needs them. */
  tests: readonly BoardFile[];
  /** Code that prints the piece's results as TAP. */
  start: string;
}

/** How far {@link Espruino.runSuite} has come. */
export interface SuiteProgress {
  /** The piece that starts now. */
  name: string;
  /** How many pieces have ended. */
  done: number;
  /** How many pieces there are. */
  total: number;
}

/** The options of {@link Espruino.runSuite}. */
export interface RunSuiteOptions extends TapOptions {
  /** Is called before each piece. */
  onProgress?: ((progress: SuiteProgress) => void) | undefined;
  /** How long one case may take, 150,000 ms by default. */
  timeout?: number | undefined;
  /** Stops the run after the piece under way. */
  signal?: AbortSignalLike | undefined;
}

/** Boards are slow, and the suite itself fails a case that hangs, after two minutes. */
const CASE_TIMEOUT = 150_000;
const MAX_FAILURES = 50;

export async function runSuite(
  repl: Repl,
  pieces: readonly SuitePiece[],
  { onResult, onProgress, timeout = CASE_TIMEOUT, signal }: RunSuiteOptions,
): Promise<TapSummary> {
  if (!Array.isArray(pieces) || !pieces.every(isPiece))
    refuse(TypeError, "pieces", "the suite from loadEspruino(), or part of it", pieces);
  if (onResult !== undefined) checkFunction("onResult", onResult);
  if (onProgress !== undefined) checkFunction("onProgress", onProgress);
  checkTimeout(timeout);

  const total: TapSummary = { ok: false, passed: 0, failed: 0, skipped: 0, problem: undefined, failures: [] };
  const stored = new Set<string>();
  const storedTests = new Set<string>();
  const eraseTestsExceptFor = async (later: readonly SuitePiece[]): Promise<void> => {
    for (const name of storedTests) {
      if (later.some((piece) => piece.tests.some((file) => file.name === name))) continue;
      storedTests.delete(name);
      await erase(repl, name);
    }
  };
  let cases = 0;
  const renumber: TapOptions["onResult"] = (result) => {
    const numbered = { ...result, number: ++cases };
    if (result.outcome === "failed" && total.failures.length < MAX_FAILURES) total.failures.push(numbered);
    onResult?.(numbered);
  };

  throwIfAborted(signal);
  await repl.reset();
  try {
    for (const [done, piece] of (pieces as readonly SuitePiece[]).entries()) {
      onProgress?.({ name: piece.name, done, total: pieces.length });
      throwIfAborted(signal);
      const files = [...piece.modules, ...piece.tests].filter(({ name }) => !stored.has(name));
      for (const { name } of files) stored.add(name);
      for (const { name } of piece.tests) storedTests.add(name);
      await upload(repl, files, { signal });
      const send = repl.command(`eval(${literal(piece.start)})`);
      add(total, piece, await followTap(repl.link, timeout, { onResult: renumber }, send));
      await repl.reset();
      await eraseTestsExceptFor(pieces.slice(done + 1));
    }
  } finally {
    // This fails if the link is gone, and then the link's error is the one to report.
    await eraseTestsExceptFor([]).catch(() => {});
  }
  if (total.passed + total.failed === 0) total.problem ??= "no case ran";
  return { ...total, ok: total.failed === 0 && total.problem === undefined };
}

function add(total: TapSummary, piece: SuitePiece, { passed, failed, skipped, problem }: TapSummary): void {
  total.passed += passed;
  total.failed += failed;
  total.skipped += skipped;
  // A whole run must run something, but a piece may be skipped from end to end.
  if (problem === undefined || (problem === "no case ran" && skipped > 0)) return;
  total.problem = `${total.problem === undefined ? "" : `${total.problem}; `}${piece.name}: ${problem}`;
}

function isPiece(piece: Partial<SuitePiece> | undefined): boolean {
  return typeof piece?.start === "string" && Array.isArray(piece.modules) && Array.isArray(piece.tests);
}
