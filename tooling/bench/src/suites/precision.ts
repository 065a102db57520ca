import { quantile, summarize } from "@tickwork/jitter/statistics";
import { runC, runWorker, withOneCoreBusy } from "../processes";
import { byTurns, type Case, type Figures, type Suite } from "../suite";
import type { GarbageJob } from "../workers/garbage";
import type { PrecisionJob, Samples } from "../workers/precision";
import type { TimekeeperName } from "../workers/timekeepers";
import { BOTH } from "./costs";

export const ERROR_COLUMNS = {
  median: "Median µs",
  p90: "p90 µs",
  p99: "p99 µs",
  worst: "Worst µs",
  early: "Early runs",
};
export const PERIODS_MS = [0.25, 1, 10];

const FLOOR = "C timerfd";
const DRIFT_SECONDS = 10;
const SECONDS = 2;
const TICKWORK = ["Tickwork", "Tickwork, precise", "Tickwork, no addon"] as const;

type Name = TimekeeperName | typeof FLOOR;

async function measure(contender: Name, job: Omit<PrecisionJob, "contender">): Promise<Figures> {
  const { kind, periodMs, seconds } = job;
  const { errors, cpu, drift } =
    contender === FLOOR
      ? await runC<Samples>("floor", [`${periodMs * 1e6}`, `${(seconds * 1000) / periodMs}`, kind])
      : await runWorker<PrecisionJob, Samples>("precision", { ...job, contender });
  const { median, p99, worst, early } = summarize(errors);
  const p90 = quantile(Float64Array.from(errors, Math.abs).sort(), 0.9);
  const figures = { median, p90, p99, worst, early, cpu };
  return seconds === DRIFT_SECONDS
    ? { ...figures, drift: (drift ?? errors.at(-1) ?? Number.NaN) / 1000 }
    : figures;
}

function withFloor(peers: TimekeeperName[]): Name[] {
  return [...(process.platform === "linux" ? ([FLOOR] as const) : []), ...peers, ...TICKWORK];
}

function seriesCase(periodMs: number): Case {
  const contenders = withFloor(["Node", "nanotimer", "driftless", "tasktimer"]);
  // Only the first repeat runs long enough to give the drift.
  return byTurns(`${periodMs} ms`, contenders, (contender, repeat) =>
    measure(contender, { kind: "series", periodMs, seconds: repeat ? SECONDS : DRIFT_SECONDS }),
  );
}

export const series: Suite = {
  title: "A series, idle",
  columns: { ...ERROR_COLUMNS, drift: "Drift in 10 s, ms", cpu: "CPU %" },
  ratioOf: "median",
  cases: PERIODS_MS.map(seriesCase),
};

export const busy: Suite = {
  ...series,
  title: "A series, with one core busy",
  cases: series.cases.map(({ name, measure }) => ({
    name,
    measure: (repeat) => withOneCoreBusy(() => measure(repeat)),
  })),
};

export const waits: Suite = {
  title: "A chain of waits",
  columns: { ...ERROR_COLUMNS, cpu: "CPU %" },
  ratioOf: "median",
  cases: PERIODS_MS.map((periodMs) =>
    byTurns(`${periodMs} ms`, withFloor(["Node", "nanotimer", "driftless"]), (contender) =>
      measure(contender, { kind: "waits", periodMs, seconds: SECONDS }),
    ),
  ),
};

export const crowd: Suite = {
  title: "A series of 1 ms beside slow ones",
  columns: waits.columns,
  ratioOf: "median",
  cases: [0, 10_000].map((size) =>
    byTurns(size ? `beside ${size.toLocaleString("en")} of 100 ms` : "alone", BOTH, (contender) =>
      measure(contender, { kind: "series", periodMs: 1, seconds: SECONDS, crowd: { size, periodMs: 100 } }),
    ),
  ),
};

export const garbage: Suite = {
  title: "A series after a long warm-up",
  columns: { bytes: "Bytes a run", cpu: "CPU µs a run" },
  ratioOf: "bytes",
  cases: [
    byTurns("1 ms", ["Node", "Tickwork", "Tickwork, precise"], (contender) =>
      runWorker<GarbageJob>("garbage", { contender }, [
        "--expose-gc",
        "--min-semi-space-size=256",
        "--max-semi-space-size=256",
      ]),
    ),
  ],
};
