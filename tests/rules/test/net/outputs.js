// Every kind of output, and every way to feed one, one row each. They keep real time, so they are checked only live.
import { execFileSync } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { closeSync, createReadStream, mkdtempSync, openSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { BroadcastChannel } from "node:worker_threads";
import { createScheduler } from "@tickwork/node";
import { openFile, openModule, openUdp } from "@tickwork/node/output";

/**
 * `open` calls `hear` with each message that arrives, and gives the output, a function to `end` its receiver, and a
 * function that makes a write `fail`. Messages are lines of text.
 */
export const KINDS = {
  async openUdp(options, hear) {
    const receiver = createSocket({ type: "udp4", recvBufferSize: 2 ** 22 }, (data) =>
      hear(`${data}`.trim()),
    );
    await once(receiver.bind(0, "127.0.0.1"), "listening");
    const output = await openUdp({ ...options, address: "127.0.0.1", port: receiver.address().port });
    const end = () => new Promise((done) => receiver.close(done));
    return { output, end, fail: () => output.send(new Uint8Array(70_000)) };
  },

  async openFile(options, hear) {
    const folder = mkdtempSync(join(tmpdir(), "tickwork-"));
    const fifo = join(folder, "fifo");
    execFileSync("mkfifo", [fifo]);
    const reader = createReadStream(fifo);
    const closed = once(reader, "close");
    createInterface(reader).on("line", hear);
    const output = await openFile(fifo, options);
    async function fail() {
      // A line ends any read that the reader is in. The output cannot send it, as the reader may have closed already.
      const waker = openSync(fifo, "r+");
      reader.destroy();
      writeSync(waker, "\n");
      await closed;
      closeSync(waker);
      output.send("to nobody\n");
    }
    return { output, fail, end: () => closed.then(() => rmSync(folder, { recursive: true })) };
  },

  async openModule(options, hear) {
    const channel = new BroadcastChannel("relay");
    channel.onmessage = ({ data }) => hear(data);
    const output = await openModule(new URL("relay.js", import.meta.url), options);
    return { output, end: () => channel.close(), fail: () => output.send("throw") };
  },
};

const line = (text) => `${text}\n`;
const paced =
  (toSource) =>
  (output, { texts, start, periodMs, signal }) =>
    output.pace(toSource(texts.map(line)), periodMs, { start, signal });

/** Each has text n go at `start + n × periodMs`, and resolves once it has queued them all, or later. */
export const FEEDS = {
  send(output, { texts, start, periodMs }) {
    for (const [n, text] of texts.entries()) output.send(line(text), start + n * periodMs);
  },
  "send, last first"(output, { texts, start, periodMs }) {
    for (const [n, text] of [...texts.entries()].reverse()) output.send(line(text), start + n * periodMs);
  },
  async "send, from a look-ahead"(output, { texts, start, periodMs }) {
    const ahead = createScheduler({ lookahead: 100 });
    const send = (text) => (timer) => output.send(line(text), timer.due);
    for (const [n, text] of texts.entries()) ahead.at(start + n * periodMs, send(text));
    await ahead.sleep(Math.max(0, start + texts.length * periodMs - ahead.now()));
  },
  "pace, an array": paced((lines) => lines),
  "pace, an async iterable": paced(async function* (lines) {
    yield* lines;
  }),
  "pace, a stream": paced((lines) => Readable.from(lines)),
};
