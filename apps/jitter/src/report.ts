import { formatDuration, type ThreadPriority } from "@tickwork/node";
import type { Measurement } from "./measure";

export interface Result extends Measurement {
  name: string;
}

/** What `--json` prints. */
export interface Report {
  node: string;
  platform: string;
  periodMs: number;
  durationMs: number;
  priority: ThreadPriority;
  load: number;
  /** Why Tickwork was on setTimeout, if it was. */
  fallbackReason: string | null;
  bucketLimitsMs: number[];
  results: Result[];
}

const BAR_WIDTH = 14;
/** As many as fit in 80 columns. The others go below. */
const HISTOGRAMS_ABREAST = 3;

const LEGEND = `busy                The program parses JSON for a third of the time
output              Tickwork hands each run ahead to the thread of an output,
                    which has at least high priority where that can be had
median, p99, worst  How far a run was from when it was due: a period after the
                    last run for setInterval, the next deadline for Tickwork
early               Runs that came before they were due
missed              Whole periods that passed with no run
drift               How far the last run was from start + n × period, where
                    n counts the runs and the missed periods
CPU                 Share of one core`;

export function formatReport(report: Report): string {
  const { node, platform, periodMs, durationMs, priority, load, fallbackReason, results } = report;
  const driver = results.at(-1)?.driver;
  const beside = load ? `, beside ${load} spinning ${load === 1 ? "process" : "processes"}` : "";
  const sections = [
    `A period of ${formatDuration(periodMs)}, for ${formatDuration(durationMs)} on each timer, at ${priority} priority${beside}
Node ${node} on ${platform}, with Tickwork on ${driver}`,
    formatTable(results),
    ...inGroups(results, HISTOGRAMS_ABREAST).map((group) => formatHistogram(report.bucketLimitsMs, group)),
    LEGEND,
  ];
  if (!Number.isInteger(periodMs)) {
    const used = formatDuration(Math.max(1, Math.trunc(periodMs)));
    sections.push(`setInterval takes whole milliseconds, so it treats this period as ${used}.`);
  }
  if (fallbackReason) sections.push(`The system's timer is not in use: ${fallbackReason}.`);
  return sections.join("\n\n");
}

/** About three digits, where `formatDuration` would give them all. */
export function formatTime(ms: number): string {
  const size = Math.abs(ms);
  const [value, unit] = size < 0.9995 ? [ms * 1000, "µs"] : size < 999.5 ? [ms, "ms"] : [ms / 1000, "s"];
  return `${Number(value.toFixed(Math.abs(value) < 10 ? 1 : 0))} ${unit}`;
}

function formatTable(results: Result[]): string {
  const rows = results.map((result) => [
    result.name,
    String(result.runs),
    ...[result.medianMs, result.p99Ms, result.worstMs].map(formatTime),
    String(result.early),
    String(result.missed),
    formatTime(result.driftMs),
    `${result.cpuPercent.toFixed(1)}%`,
  ]);
  const header = ["", "runs", "median", "p99", "worst", "early", "missed", "drift", "CPU"];
  return alignColumns([header, ...rows], (column) => column > 0);
}

function inGroups<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, n) =>
    items.slice(n * size, (n + 1) * size),
  );
}

function formatHistogram(bucketLimitsMs: number[], results: Result[]): string {
  const labels = [
    ...bucketLimitsMs.map((limit) => (limit ? `< ${formatTime(limit)}` : "early")),
    `≥ ${formatTime(bucketLimitsMs.at(-1) ?? 0)}`,
  ];
  const rows = labels.map((label, bucket) => [
    label,
    ...results.map(({ histogram, runs }) => formatBar((histogram[bucket] ?? 0) / runs)),
  ]);
  return alignColumns([["late by", ...results.map(({ name }) => name)], ...rows], (column) => column === 0);
}

function formatBar(share: number): string {
  const eighths = Math.ceil(share * BAR_WIDTH * 8);
  const bar = "█".repeat(eighths >> 3) + " ▏▎▍▌▋▊▉".charAt(eighths % 8).trim();
  const percent = share < 0.01 ? "<1%" : `${Math.round(share * 100)}%`;
  return `│${share ? `${bar} ${percent}` : ""}`.padEnd(BAR_WIDTH + "│ 100%".length);
}

function alignColumns(rows: string[][], isRightAligned: (column: number) => boolean): string {
  const pad = (cell: string, column: number): string => {
    const width = Math.max(...rows.map((row) => row[column]?.length ?? 0));
    return isRightAligned(column) ? cell.padStart(width) : cell.padEnd(width);
  };
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}
