import { runWorker } from "../processes";
import { byTurns, type Suite } from "../suite";
import type { CallsJob } from "../workers/calls";
import type { Crowd } from "../workers/crowd";
import type { CallName } from "../workers/equivalents";
import type { HeartbeatsJob } from "../workers/heartbeats";
import { BOTH } from "./costs";

const CROWDS: Crowd[] = [
  { size: 10_000, periodMs: 100 },
  { size: 200, periodMs: 20 },
  { size: 1, periodMs: 1 },
];

const CALLS: CallName[] = [
  "sleep",
  "withTimeout, a promise",
  "withTimeout, a function",
  "a debounced call",
  "at",
  "a run of a task",
  "ref: false",
  "a shared signal",
  "a signal each",
];

export const heartbeats: Suite = {
  title: "Series beside setInterval, in their second and third seconds",
  columns: { runs: "Runs a second", cpu: "CPU %", run: "CPU µs a run" },
  ratioOf: "run",
  cases: CROWDS.map((crowd) =>
    byTurns(`${crowd.size.toLocaleString("en")} of ${crowd.periodMs} ms`, BOTH, (contender) =>
      runWorker<HeartbeatsJob>("heartbeats", { contender, ...crowd }),
    ),
  ),
};

export const calls: Suite = {
  title: "Each call beside Node's own way, from start to end",
  columns: { call: "CPU ns a call" },
  ratioOf: "call",
  cases: CALLS.map((call) =>
    byTurns(call, BOTH, (contender) => runWorker<CallsJob>("calls", { contender, call })),
  ),
};
