// What a program and its output thread post to each other. The messages to send travel in shared memory: see log.ts.
import type { MessagePort } from "node:worker_threads";
import type { ThreadPriority } from "../../thread-priority";
import type { PackedError } from "./packed-error";

/** How long a FIFO may have no reader when it is opened, and a thread may be stuck when it is closed. */
export const PATIENCE_SECONDS = 5;

/** A socket to open. Its addresses are numeric, and of one family. */
export interface UdpTarget {
  kind: "udp";
  family: 4 | 6;
  address: string;
  port: number;
  bind: { address: string | undefined; port: number };
  broadcast: boolean;
  ttl: number | undefined;
  /** Whether the program wants the datagrams that arrive. */
  listens: boolean;
}

export type Target =
  UdpTarget | { kind: "file"; pathOrFd: string | number } | { kind: "module"; url: string; data: unknown };

/** The thread's `workerData`. */
export interface ThreadData {
  priority: ThreadPriority;
  precise: boolean;
  /** The thread's code has no file to find the addon by, so it is told where that is, or why there is none. */
  addon: { path: string } | { reason: string };
  /** The program's clock as it started the thread. */
  startedMicros: number;
  control: SharedArrayBuffer;
  /** The pages of the log arrive here, in order. */
  pages: MessagePort;
}

export interface OpenCommand {
  kind: "open";
  id: number;
  target: Target;
  tally: SharedArrayBuffer;
  dropAfterMicros: number;
  /** Whether the open must fail if the thread did not get its priority. */
  needsPriority: boolean;
}

/** From the program. "look" has the thread read the log now, and "time" answers the report of that name. */
export type Command =
  OpenCommand | { kind: "close"; id: number } | { kind: "look" } | { kind: "time"; micros: number };

/** Who sent a datagram. */
export interface Sender {
  /** Its IP address. */
  address: string;
  /** The kind of that address. */
  family: "IPv4" | "IPv6";
  /** Its port. */
  port: number;
}

/** From the thread, about one output. "ended" is the last, after a close or an open that failed. */
export type OutputReport =
  | { kind: "opened"; id: number; localPort: number | undefined }
  | { kind: "heard"; id: number; data: Uint8Array; from: Sender }
  | { kind: "error"; id: number; error: PackedError; isFailedWrite: boolean }
  | { kind: "ended"; id: number; error: PackedError | undefined };

/** From the thread. "idle" says that it has nothing left to send, and "time" asks what the program's clock reads. */
export type Report = OutputReport | { kind: "idle" } | { kind: "time" };
