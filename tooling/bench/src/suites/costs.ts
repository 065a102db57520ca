import { spawnSync } from "node:child_process";
import { runWorker, workerArguments } from "../processes";
import { byTurns, type Figures, type Suite } from "../suite";
import type { MemoryJob } from "../workers/memory";
import type { PausesJob } from "../workers/pauses";
import type { PollsJob } from "../workers/polls";
import type { RequestsJob } from "../workers/requests";
import type { SteadyJob } from "../workers/steady";
import type { Contender } from "../workers/workload";

export const BOTH: readonly Contender[] = ["Node", "Tickwork"];
export const DELAYS = ["mixed", "shared"] as const;

/** Calls that make or arm a kernel timer in a whole run of the worker, if strace is there to count them. */
function countTimerCalls(job: RequestsJob): Figures {
  const trace = ["-f", "--seccomp-bpf", "-e", "trace=timerfd_create,timerfd_settime"];
  const { status, stderr } = spawnSync(
    "strace",
    [...trace, process.execPath, ...workerArguments("requests", job)],
    { encoding: "utf8", maxBuffer: Infinity },
  );
  return status === 0 ? { calls: stderr.match(/timerfd_\w+\(/g)?.length ?? 0 } : {};
}

export const requests: Suite = {
  title: "A timeout for each request",
  columns: { request: "Turn of the loop ns", calls: "timerfd calls in 20,000 requests" },
  ratioOf: "request",
  cases: [1, 1000].map((inFlight) =>
    byTurns(`${inFlight.toLocaleString("en")} in flight`, BOTH, async (contender) => ({
      ...(await runWorker<RequestsJob>("requests", { contender, inFlight, requests: 300_000 })),
      // The worker goes through its requests twice.
      ...countTimerCalls({ contender, inFlight, requests: 10_000 }),
    })),
  ),
};

export const steady: Suite = {
  title: "A steady stream of deadlines",
  columns: { median: "Median error µs", runs: "Runs a second", cpu: "CPU %" },
  ratioOf: "cpu",
  cases: [1000, 100_000].map((size) =>
    byTurns(size.toLocaleString("en"), BOTH, (contender) =>
      runWorker<SteadyJob>("steady", { contender, size }),
    ),
  ),
};

export const memory: Suite = {
  title: "Memory",
  columns: {
    pending: "Bytes a pending timer",
    cancelled: "Bytes left after cancel",
    cycled: "KiB gained in 10,000,000 cycles",
  },
  ratioOf: "pending",
  cases: DELAYS.map((delays) =>
    byTurns(`100,000, ${delays}`, BOTH, (contender) =>
      runWorker<MemoryJob>("memory", { contender, delays }, ["--expose-gc"]),
    ),
  ),
};

export const pauses: Suite = {
  title: "The longest hold on the event loop",
  columns: {
    set: "Set ms",
    restart: "Restart ms",
    cancel: "Cancel ms",
    turn: "Turn while firing ms",
    worst: "Worst ms",
  },
  ratioOf: "worst",
  cases: DELAYS.map((delays) =>
    byTurns(`1,000,000, ${delays}`, BOTH, (contender) =>
      runWorker<PausesJob>("pauses", { contender, delays }),
    ),
  ),
};

export const polls: Suite = {
  title: "Polls",
  columns: { poll: "Poll ns" },
  ratioOf: "poll",
  cases: [
    byTurns("not due", ["by hand", "Interval", "Countdown", "OnDelay"], (contender) =>
      runWorker<PollsJob>("polls", { contender }),
    ),
  ],
};
