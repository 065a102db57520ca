import { quantile } from "@tickwork/jitter/statistics";
import { findBun } from "./binaries";
import { inBrowser } from "./browser-place";
import { chromiumVisitor, launchChromium } from "./chromium";
import { inDeno, inProcess } from "./process-place";
import type { Place } from "./program";
import type { Chain, PrecisionJob } from "./programs/precision";

export const PRECISION_RUNTIMES = ["deno", "chromium"] as const;

export interface PrecisionOptions {
  runtime: (typeof PRECISION_RUNTIMES)[number] | "bun";
  delayMs?: number | undefined;
  samples?: number | undefined;
}

/** The error of one contender's waits, in microseconds. */
export interface Errors {
  driver: string;
  median: number;
  p90: number;
  p99: number;
  worst: number;
  /** How many waits ended before their time. */
  early: number;
}

export interface Precision {
  runtime: string;
  version: string;
  delayMs: number;
  samples: number;
  /** `fallback` is Tickwork with `native: false`. */
  results: Record<"setTimeout" | keyof typeof CONTENDERS, Errors>;
}

const CONTENDERS = { tickwork: {}, precise: { precise: true }, fallback: { native: false } };

/**
 * Times a chain of waits on Tickwork and on the runtime's own setTimeout, by turns in one process or page.
 * Deno has FFI granted. The page is cross-origin isolated, for a clock in steps of 5 µs rather than 100.
 */
export async function measurePrecision(options: PrecisionOptions): Promise<Precision> {
  const { runtime, delayMs = 1, samples = 2000 } = options;
  const job: PrecisionJob = { delayMs, samples, contenders: CONTENDERS };
  const browser = runtime === "chromium" ? await launchChromium() : undefined;
  try {
    const place: Place = browser
      ? inBrowser(chromiumVisitor(browser), { isolated: true })
      : inServer(runtime);
    const { version, lines, problems } = await place({ name: "precision", job });
    if (problems.length) throw new Error(problems.join("\n"));
    const chains: Record<string, Chain> = JSON.parse(lines.join(""));
    const results = Object.fromEntries(
      Object.entries(chains).map(([name, chain]) => [name, summarise(chain)]),
    );
    return { runtime, version, delayMs, samples, results: results as Precision["results"] };
  } finally {
    await browser?.close();
  }
}

function inServer(runtime: string): Place {
  if (runtime === "deno") return inDeno(true);
  return inProcess({ command: findBun(), args: ["--no-install"], adapter: "node" });
}

function summarise({ driver, errors }: Chain): Errors {
  const sorted = errors.toSorted((a, b) => a - b);
  const rank = (fraction: number): number => quantile(sorted, fraction);
  const early = errors.filter((error) => error < 0).length;
  return { driver, median: rank(0.5), p90: rank(0.9), p99: rank(0.99), worst: rank(1), early };
}
