import { TapReader } from "@tickwork/conformance/tap";
import type { RanRow } from "./host";

export type RowLabel = Pick<RanRow, "runtime" | "version" | "driver" | "model">;

/** The row for a run that `tap` has read. A broken stream and each of `problems` count as a failed case. */
export function rowFromTap(
  label: RowLabel,
  tap: Pick<TapReader, "summary">,
  problems: string[] = [],
): RanRow {
  const { passed, failed, skipped, problem, failures } = tap.summary();
  const others = problem === undefined ? problems : [problem, ...problems];
  return {
    ...label,
    passed,
    failed: failed + others.length,
    skipped,
    failures: [...failures.map(({ name, reason }) => `${name}: ${reason}`), ...others],
  };
}

/** The same from a run's output, with the reason for each skipped case. */
export function rowFromLines(label: RowLabel, lines: string[], problems: string[] = []): RanRow {
  const skips: string[] = [];
  const tap = new TapReader(({ outcome, reason }) => {
    if (outcome === "skipped" && reason) skips.push(reason);
  });
  for (const line of lines) tap.line(line);
  return { ...rowFromTap(label, tap, problems), skips };
}
