import type { Api, Case, Piece, RunOptions, Totals } from "../types";
import { createContext, FULL_WRAP, SIGNED_WRAP } from "./context";
import { runCase } from "./run-case";

export type { Api, Case, Context, Piece, RunOptions, Totals } from "../types";

/** One stream of TAP. It keeps no piece, so a board can load them one at a time. */
export interface Run {
  /** Runs a piece against the exports in `api`. Wait for `done` before the next. */
  piece(api: object, piece: Piece, done: () => void): void;
  /** Prints the plan and the closing line. */
  end(): Totals;
}

const WRAPS = [0, SIGNED_WRAP, FULL_WRAP];
const WRAP_LABELS = ["", " (counter at 2^31)", " (counter at 2^32)"];

/**
 * Starts a run to which you give one piece at a time, for a board that cannot hold the whole suite.
 *
 * @example
 * ```ts
 * import { startRun } from "@tickwork/conformance/harness";
 * import { piece } from "@tickwork/conformance/pieces/stopwatch";
 * import { CounterClock, Stopwatch, VirtualClock } from "@tickwork/core";
 *
 * const run = startRun({ print: console.log });
 * run.piece({ CounterClock, Stopwatch, VirtualClock }, piece, () => run.end());
 * ```
 */
export function startRun(options: RunOptions): Run {
  const totals: Totals = { passed: 0, failed: 0, skipped: 0 };
  const allowed = options.allowMissing || [];
  const defer = options.defer || ((next: () => void): void => void Promise.resolve().then(next));
  let count = 0;

  const report = (outcome: keyof Totals, name: string, note: string): void => {
    totals[outcome]++;
    count++;
    options.print(
      `${outcome === "failed" ? "not ok" : "ok"} ${count} - ${name}${note.split("\n").join(" ")}`,
    );
  };

  const runPiece = (api: object, piece: Piece, done: () => void): void => {
    const missing = piece.needs.filter((name) => (api as Api)[name] === undefined);
    const required = missing.filter((name) => allowed.indexOf(name) < 0);
    const variants = piece.kind === "virtual" ? WRAPS.length : 1;
    const cases: { title: string; body: Case }[] = [];
    let step = 0;
    piece.define((title, body) => void cases.push({ title, body }));

    const next = (): void => {
      const current = cases[Math.floor(step / variants)];
      const variant = step % variants;
      step++;
      if (!current) {
        done();
        return;
      }
      const name = `${piece.name}: ${current.title}${WRAP_LABELS[variant]}`;
      const finish = (failure: string | undefined): void => {
        if (failure !== undefined) report("failed", name, ` # failed: ${failure}`);
        else if (missing.length) report("skipped", name, ` # SKIP no ${missing.join(", ")}`);
        else report("passed", name, "");
        defer(next);
      };
      if (missing.length) finish(required.length ? `not exported: ${required.join(", ")}` : undefined);
      else {
        const wrap = WRAPS[variant] as number;
        runCase(
          current.body,
          (verdict) => createContext(api as Api, piece, wrap, verdict),
          options.watchdog,
          finish,
        );
      }
    };
    defer(next);
  };

  options.print("TAP version 13");
  return {
    piece: runPiece,
    end(): Totals {
      options.print(`1..${count}`);
      options.print(`# ${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
      return totals;
    },
  };
}
