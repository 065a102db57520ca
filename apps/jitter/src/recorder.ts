// The module of the output that is measured. It runs on the output's thread, and sends back when each message came.
import { BroadcastChannel } from "node:worker_threads";
import { timers } from "@tickwork/node";
import type { ModuleWriter } from "@tickwork/node/output";

/** When a message was written, and when it was due. */
export type Recording = [now: number, due: number];

export default function openRecorder(channelName: string): ModuleWriter {
  const channel = new BroadcastChannel(channelName);
  return {
    write: (message: Uint8Array): void =>
      channel.postMessage([timers.now(), new Float64Array(message.buffer)[0]]),
    close: (): void => channel.close(),
  };
}
