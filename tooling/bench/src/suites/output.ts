import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { quantile } from "@tickwork/jitter/statistics";
import { compileC, runC, runWorker, workerArguments } from "../processes";
import { byTurns, type Figures, type Suite } from "../suite";
import type { PacketsJob } from "../workers/packets";
import { isGranted } from "./tail";

type Load = Pick<PacketsJob, "streams" | "packets" | "periodMs" | "isBusy">;
type Sender = Pick<PacketsJob, "sender" | "priority" | "precise">;
type Send = (port: number, load: Load) => Promise<Figures>;

const ONE_STREAM: Load = { streams: 1, packets: 2000, periodMs: 5, isBusy: true };
const MANY_STREAMS: Load = { streams: 200, packets: 500, periodMs: 20, isBusy: false };

/** Runs a sender, and gives its figures with those of a receiver in another process. */
async function measure(send: Send, load: Load): Promise<Figures> {
  const receiver = spawn(compileC("packets"), ["receive", `${load.streams}`, `${load.packets}`]);
  const lines = createInterface(receiver.stdout)[Symbol.asyncIterator]();
  const sent = await send(Number((await lines.next()).value), load).finally(() => receiver.stdin.end());
  const { errors, lost, misplaced } = JSON.parse((await lines.next()).value);
  const late = Float64Array.from(errors).sort();
  return {
    ...sent,
    median: quantile(late, 0.5),
    p90: quantile(late, 0.9),
    p99: quantile(late, 0.99),
    over: (100 * late.filter((micros) => micros > 1000).length) / late.length,
    early: late.filter((micros) => micros < 0).length,
    lost,
    misplaced,
  };
}

const fromNode =
  (sender: Sender): Send =>
  (port, load) =>
    runWorker<PacketsJob>("packets", { ...sender, ...load, port });

/** The C loop has a process of its own, beside one that is as busy as the other senders are. */
const fromC =
  (priority: string): Send =>
  (port, { periodMs, packets }) =>
    besideBusyProcess(() => runC("packets", ["send", `${port}`, `${periodMs}`, `${packets}`, priority]));

async function besideBusyProcess(send: () => Promise<Figures>): Promise<Figures> {
  const busy = spawn(process.execPath, workerArguments("busy", {}));
  try {
    await once(busy.stdout, "data");
    return await send();
  } finally {
    busy.kill();
  }
}

const SENDERS = {
  setTimeout: fromNode({ sender: "setTimeout" }),
  every: fromNode({ sender: "every" }),
  Output: fromNode({ sender: "output" }),
  C: fromC("normal"),
  "Output, realtime": fromNode({ sender: "output", priority: "realtime" }),
  "Output, realtime, precise": fromNode({ sender: "output", priority: "realtime", precise: true }),
  "C, realtime": fromC("realtime"),
};
type Name = keyof typeof SENDERS;

const ARRIVALS = {
  median: "Median µs",
  p90: "p90 µs",
  p99: "p99 µs",
  over: "Over 1 ms, %",
  early: "Early",
  lost: "Lost",
  misplaced: "Out of order",
};

function measureOneStream(repeat: number): Promise<Record<string, Figures>> {
  const canBeRealtime = isGranted("realtime");
  const names = (Object.keys(SENDERS) as Name[]).filter(
    (name) => canBeRealtime || !name.includes("realtime"),
  );
  return byTurns("", names, (name) => measure(SENDERS[name], ONE_STREAM)).measure(repeat);
}

const lateness: Suite = {
  title: "Packets from a main thread that is a third busy",
  columns: ARRIVALS,
  ratioOf: "p99",
  cases: [{ name: "5 ms", measure: measureOneStream }],
};

const streams: Suite = {
  title: "Many streams from an idle program",
  columns: { ...ARRIVALS, threads: "Added threads", cpu: "CPU %" },
  ratioOf: "cpu",
  cases: [byTurns("200 of 20 ms", ["every", "Output"], (name) => measure(SENDERS[name], MANY_STREAMS))],
};

const memory: Suite = {
  title: "What an output adds to a process",
  columns: {
    start: "ms to open",
    opened: "MiB when open",
    half: "After 1,000,000 messages",
    end: "After 2,000,000",
    sent: "Sent",
  },
  ratioOf: "end",
  cases: [byTurns("40,000 a second", ["Output"], () => runWorker("output-memory", {}))],
};

/** These need Linux and a C compiler. */
export const OUTPUT: Record<string, Suite> = {
  "output-lateness": lateness,
  "output-streams": streams,
  "output-memory": memory,
};
