import type { Contender } from "./contenders";
import { histogram, summarize } from "./statistics";

/** The upper ends of the histogram's buckets. The first holds the early runs. */
export const BUCKET_LIMITS_MS = [0, 0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10];

export interface Measurement {
  driver: string;
  runs: number;
  medianMs: number;
  p99Ms: number;
  worstMs: number;
  early: number;
  missed: number;
  driftMs: number;
  cpuPercent: number;
  histogram: number[];
}

/** Runs a contender for the whole periods that fit in `durationMs`. */
export async function measure(
  contender: Contender,
  periodMs: number,
  durationMs: number,
): Promise<Measurement> {
  const periods = Math.floor(durationMs / periodMs + 1e-6);
  // setInterval drops a period's fraction, so it can run nearly twice as often as it was asked to.
  const errors = new Float64Array(2 * periods);
  let runs = 0;
  let missed = 0;
  let start = 0;
  let elapsed = 0;

  const [cpuBefore, wallBefore] = [process.cpuUsage(), performance.now()];
  await new Promise<void>((resolve) => {
    contender.start(periodMs, (now, due, dropped) => {
      if (!runs) start = due - periodMs;
      errors[runs++] = now - due;
      missed += dropped;
      elapsed = now - start;
      const more = elapsed < (periods - 0.5) * periodMs && runs < errors.length;
      if (!more) resolve();
      return more;
    });
  });
  const { user, system } = process.cpuUsage(cpuBefore);
  // This is longer than `elapsed` for an output, whose first run is a look-ahead away.
  const wallMs = performance.now() - wallBefore;

  const recorded = errors.subarray(0, runs);
  const { median, p99, worst, early } = summarize(recorded);
  return {
    driver: contender.driver,
    runs,
    medianMs: toNanosecond(median),
    p99Ms: toNanosecond(p99),
    worstMs: toNanosecond(worst),
    early,
    missed,
    driftMs: toNanosecond(elapsed - (runs + missed) * periodMs),
    cpuPercent: Math.round((user + system) / wallMs) / 10,
    histogram: histogram(recorded, BUCKET_LIMITS_MS),
  };
}

function toNanosecond(ms: number): number {
  return Math.round(ms * 1e6) / 1e6;
}
