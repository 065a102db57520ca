import { summarize } from "@tickwork/jitter/statistics";
import { runWorker } from "../processes";
import { byTurns, type Case, type Figures, type Suite } from "../suite";
import type { DropInJob } from "../workers/drop-in";
import { BOTH, DELAYS } from "./costs";

function run<Result = Figures>(contender: (typeof BOTH)[number], job: DropInJob): Promise<Result> {
  const flags = contender === "Node" ? [] : ["--import", import.meta.resolve("@tickwork/node/register")];
  return runWorker<DropInJob, Result>("drop-in", job, flags);
}

export const dropInFrames: Suite = {
  title: "A minute of an unchanged setInterval(fn, 1000 / 60)",
  columns: { runs: "Runs", surplus: "Runs over 3,600", skipped: "Periods with no run" },
  ratioOf: "runs",
  cases: [
    {
      name: "60 Hz",
      // Both at once, since each is asleep nearly all the time.
      async measure() {
        const [Node, Tickwork] = await Promise.all([
          run("Node", { kind: "frames" }),
          run("Tickwork", { kind: "frames" }),
        ]);
        return { Node, Tickwork };
      },
    },
  ],
};

export const dropInChain: Suite = {
  title: "An unchanged chain of setTimeout(fn, 1)",
  columns: { median: "Median µs", p99: "p99 µs", early: "Early runs", cpu: "Processor µs a wait" },
  ratioOf: "median",
  cases: [
    byTurns("1 ms", BOTH, async (contender) => {
      const { errors, cpu } = await run<{ errors: number[]; cpu: number }>(contender, { kind: "chain" });
      const { median, p99, early } = summarize(errors);
      return { median, p99, early, cpu };
    }),
  ],
};

function costCases(name: string, kind: "batch" | "steady", isShuffled: boolean): Case[] {
  return DELAYS.map((delays) =>
    byTurns(`${name}, ${delays}`, BOTH, (contender) => run(contender, { kind, delays, isShuffled })),
  );
}

export const dropInCosts: Suite = {
  title: "Unchanged setTimeout and clearTimeout, with 100,000 pending",
  columns: { cost: "Set and clear ns" },
  ratioOf: "cost",
  hasMean: true,
  cases: [
    ...costCases("One replaced at a time", "steady", true),
    ...costCases("All set, then cleared at random", "batch", true),
    ...costCases("All set, then cleared in order", "batch", false),
  ],
};
