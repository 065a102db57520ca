// Sends streams of packets to the receiver in packets.c, in one of several ways.
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { keepBusy } from "@tickwork/jitter/busy";
import { type ThreadPriority, timers } from "@tickwork/node";
import { openUdp } from "@tickwork/node/output";
import { serve } from "./job";
import { processorMs } from "./processor-time";

export interface PacketsJob {
  sender: keyof typeof SENDERS;
  priority?: ThreadPriority;
  precise?: boolean;
  port: number;
  streams: number;
  packets: number;
  periodMs: number;
  isBusy: boolean;
}

/** Sends one stream, of which packet 0 is due at `start`. */
type Stream = (stream: number, start: number) => Promise<unknown>;

const ADDRESS = "127.0.0.1";
const PACKET_BYTES = 172;
const HEAD_START_MS = 300;

function packet(stream: number, number: number, dueMs: number): Buffer {
  const bytes = Buffer.alloc(PACKET_BYTES);
  bytes.writeDoubleLE(stream, 0);
  bytes.writeDoubleLE(number, 8);
  bytes.writeDoubleLE(dueMs, 16);
  return bytes;
}

/** Gives a function that sends a numbered packet from this thread, and calls `done` after the last. */
async function openSocket({ port, packets, periodMs }: PacketsJob) {
  const socket = createSocket("udp4");
  socket.connect(port, ADDRESS);
  await once(socket, "connect");
  return (stream: number, number: number, start: number, done: () => void): void =>
    socket.send(packet(stream, number, start + number * periodMs), number === packets - 1 ? done : undefined);
}

const SENDERS = {
  async setTimeout(job: PacketsJob): Promise<Stream> {
    const send = await openSocket(job);
    return (stream, start) =>
      new Promise<void>((done) => {
        const wait = (number: number): void => {
          if (number === job.packets) return;
          const run = (): void => {
            send(stream, number, start, done);
            wait(number + 1);
          };
          // Each wait counts to the next deadline, so it does not drift, and what is overdue goes at once.
          const ms = start + number * job.periodMs - timers.now();
          if (ms > 0) setTimeout(run, Math.round(ms));
          else run();
        };
        wait(0);
      });
  },

  async every(job: PacketsJob): Promise<Stream> {
    const send = await openSocket(job);
    return (stream, start) =>
      new Promise<void>((done) => {
        const options = { count: job.packets, delay: start - timers.now(), missed: "burst" } as const;
        timers.every(job.periodMs, ({ runs }) => send(stream, runs - 1, start, done), options);
      });
  },

  async output({ port, priority, precise, packets, periodMs }: PacketsJob): Promise<Stream> {
    const output = await openUdp({ address: ADDRESS, port, priority, precise });
    function* source(stream: number, start: number): Generator<Buffer> {
      for (let number = 0; number < packets; number++)
        yield packet(stream, number, start + number * periodMs);
    }
    return (stream, start) => output.pace(source(stream, start), periodMs, { start });
  },
};

const countThreads = (): number => readdirSync("/proc/self/task").length;

await serve(async (job: PacketsJob) => {
  const threadsBefore = countThreads();
  const streams = await Promise.all(Array.from({ length: job.streams }, () => SENDERS[job.sender](job)));
  if (job.isBusy) keepBusy();
  const start = Math.ceil(timers.now()) + HEAD_START_MS;
  const before = processorMs();
  // The streams are spread evenly over a period, which takes the most wakes.
  await Promise.all(streams.map((send, index) => send(index, start + (index * job.periodMs) / job.streams)));
  const cpu = (100 * (processorMs() - before)) / (job.packets * job.periodMs);
  return { cpu, threads: countThreads() - threadsBefore };
});
