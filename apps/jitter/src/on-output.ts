import { BroadcastChannel } from "node:worker_threads";
import { createScheduler } from "@tickwork/node";
import { openModule } from "@tickwork/node/output";
import type { Contender, OnRun } from "./contenders";
import type { Flags } from "./flags";
import type { Recording } from "./recorder";

const LOOKAHEAD_MS = 200;
const CHANNEL = "recordings";

/** A look-ahead scheduler that feeds an output. A run is the write of a message, on the output's thread. */
export async function onOutput({ native, priority }: Flags): Promise<Contender> {
  const ahead = createScheduler({ native: native || undefined, lookahead: LOOKAHEAD_MS });
  const output = await openModule(new URL("./recorder.js", import.meta.url), {
    data: CHANNEL,
    priority: priority === "normal" ? undefined : priority,
    // At a period that the thread cannot keep up with, the queue would otherwise grow until it is full.
    dropAfter: LOOKAHEAD_MS,
  });
  return {
    driver: ahead.clock.name ?? "unknown",
    start(periodMs: number, onRun: OnRun): void {
      const series = ahead.every(periodMs, ({ due }) => output.send(Float64Array.of(due), due));
      const recordings = new BroadcastChannel(CHANNEL);
      let next = series.due;
      recordings.onmessage = (event): void => {
        const [now, due] = (event as MessageEvent).data as Recording;
        const missed = Math.round((due - next) / periodMs);
        // What the warm-up had queued may still arrive.
        if (missed < 0) return;
        const goesOn = onRun(now, missed ? next : due, missed);
        next = due + periodMs;
        if (goesOn) return;
        series.cancel();
        output.clear();
        recordings.close();
      };
    },
  };
}
