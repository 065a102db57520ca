import { summarize } from "@tickwork/jitter/statistics";
import { setThreadPriority, type ThreadPriority } from "@tickwork/node";
import { runC, runWorker, withOneCoreBusy } from "../processes";
import type { Figures, Suite } from "../suite";
import type { Samples } from "../workers/precision";
import type { RaisedJob } from "../workers/raised";
import type { TimekeeperName } from "../workers/timekeepers";

const SPINNERS = 4;
const SERIES = { kind: "series", periodMs: 1, seconds: 3 } as const;
const CONTENDERS: [TimekeeperName, ThreadPriority][] = [
  ["Tickwork", "normal"],
  ["Tickwork", "high"],
  ["Tickwork", "realtime"],
  ["Tickwork, precise", "realtime"],
  // It spins, so at real-time priority it would take its core from everything else.
  ["nanotimer", "normal"],
];

export function isGranted(priority: ThreadPriority): boolean {
  try {
    setThreadPriority(priority);
    setThreadPriority("normal");
    return true;
  } catch (error) {
    console.error(`Left out, since ${(error as Error).message}`);
    return false;
  }
}

function toFigures({ errors, cpu }: Samples): Figures {
  const { median, p99, worst } = summarize(errors);
  return { median, p99, worst, cpu };
}

async function measureAll(): Promise<Record<string, Figures>> {
  const results: Record<string, Figures> = {};
  for (const [contender, priority] of CONTENDERS.filter(([, level]) => isGranted(level))) {
    const samples = await runWorker<RaisedJob, Samples>("raised", { ...SERIES, contender, priority });
    results[`${contender}, ${priority}`] = toFigures(samples);
  }
  if (process.platform === "linux") {
    const { kind, periodMs, seconds } = SERIES;
    const args = [`${periodMs * 1e6}`, `${(seconds * 1000) / periodMs}`, kind];
    results["C timerfd, normal"] = toFigures(await runC<Samples>("floor", args));
  }
  return results;
}

function besideSpinners<Result>(count: number, measure: () => Promise<Result>): Promise<Result> {
  return count ? withOneCoreBusy(() => besideSpinners(count - 1, measure)) : measure();
}

/** What a thread's priority does for the slowest runs. */
export const tail: Suite = {
  title: `A series beside ${SPINNERS} spinning processes`,
  columns: { median: "Median µs", p99: "p99 µs", worst: "Worst µs", cpu: "CPU %" },
  ratioOf: "p99",
  cases: [{ name: "1 ms", measure: () => besideSpinners(SPINNERS, measureAll) }],
};
