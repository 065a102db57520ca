import { execFileSync } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { timers } from "../../dist/index.js";
import { openModule, openUdp } from "../../dist/output.js";
import { entry, runNode } from "../program";

export const HOUR = 3_600_000;
export const outputEntry = new URL("output.js", entry).href;

export const until = (isMet) => vi.waitUntil(isMet, { timeout: 20_000, interval: 2 });

/** Blocks this thread, as a long parse would. */
export const stall = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** Withdraws what is left and closes the output when the test ends, however that goes. */
export async function kept(opening) {
  const output = await opening;
  onTestFinished(() => output.clear() ?? output.close().catch(() => {}));
  return output;
}

/** A concurrent test must pass the hook from its own context. */
export function scratch(onFinished = onTestFinished) {
  const folder = mkdtempSync(join(tmpdir(), "tickwork-"));
  onFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function newFifo(context) {
  context.skip(process.platform === "win32", "Windows has no FIFO");
  const path = join(scratch(context.onTestFinished), "fifo");
  execFileSync("mkfifo", [path]);
  return path;
}

/** A receiver on the loopback. `heard(n)` gives the texts once there are that many. */
export async function listen(address = "127.0.0.1") {
  const arrivals = [];
  const socket = createSocket(address.includes(":") ? "udp6" : "udp4", (data, from) =>
    arrivals.push({ data, from, at: timers.now() }),
  );
  await once(socket.bind(0, address), "listening");
  onTestFinished(() => void socket.close());
  const heard = (count) => until(() => arrivals.length >= count && arrivals.map(({ data }) => `${data}`));
  return { socket, arrivals, heard, target: { address, port: socket.address().port } };
}

/** A receiver, and an output that sends to it. */
export async function connect(options) {
  const receiver = await listen();
  return { ...receiver, output: await kept(openUdp({ ...receiver.target, ...options })) };
}

export const moduleOf = (source) => `data:text/javascript,${encodeURIComponent(source)}`;

/** An output that notes when each message is written, on its own thread. `times()` gives those so far. */
export async function openRecorder(options) {
  const times = new Float64Array(new SharedArrayBuffer(8000));
  const source = `
    import { timers } from "${entry}";
    export default (times, count = 0) => ({ write() { times[count++] = timers.now() } });`;
  const output = await kept(openModule(moduleOf(source), { ...options, data: times }));
  return { output, times: () => [...times.filter(Boolean)] };
}

/** Runs a module in its own process, with the package's names in scope and `target` on the loopback. */
export function runWithOutput(source, flags = []) {
  const head = `
    import { createSocket } from "node:dgram";
    import { once } from "node:events";
    import { createScheduler, timers } from "${entry}";
    import { openFile, openModule, openUdp } from "${outputEntry}";
    const moduleOf = ${moduleOf};
    const receiver = createSocket("udp4").bind(0, "127.0.0.1");
    await once(receiver, "listening");
    receiver.unref();
    const target = { address: "127.0.0.1", port: receiver.address().port };`;
  return runNode([...flags, "--input-type=module", "-e", `${head}\n${source}`]);
}
