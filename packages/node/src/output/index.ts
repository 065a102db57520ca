/**
 * Outputs that stay on time while the program is busy. The program makes each message early, and hands it over with its
 * time. A thread that does nothing else then sends it.
 * @module
 */
import { isAbsolute, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { checkCount, checkFunction, refuse } from "@tickwork/core/host";
import { builtin } from "../builtin";
import { isBuildingSnapshot } from "../snapshot";
import { Channel } from "./channel";
import { type OutputOptions, toSettings } from "./options";
import { createOutput, type Output } from "./output";
import type { Target, UdpTarget } from "./shared/protocol";
import { toUdpTarget, type UdpOptions } from "./udp-target";

export type { OutputData } from "./bytes";
export type { OutputStats } from "./output";
export type { PaceOptions } from "./pace";
export type { ModuleWriter } from "./thread/module-sink";
export type { Output, OutputOptions, UdpOptions };

/** An output on a UDP socket. */
export interface UdpOutput extends Output {
  /** The port that the socket is bound to. */
  readonly localPort: number;
}

/** The options of {@link openModule}. */
export interface ModuleOptions extends OutputOptions {
  /** The argument for the module's default export. It is cloned, as by `postMessage`. */
  data?: unknown;
}

const LAST_DESCRIPTOR = 2 ** 31 - 1;

/**
 * Opens a UDP socket, as for RTP, OSC, Art-Net or sACN. Each message is one datagram. Sockets with the same `priority`
 * and `precise` share one thread.
 *
 * @example
 * ```ts
 * import { createSocket } from "node:dgram";
 * import { once } from "node:events";
 * import { openUdp } from "@tickwork/node/output";
 *
 * const receiver = createSocket("udp4", (packet) => console.log(`${packet}`)).bind(0, "127.0.0.1").unref();
 * await once(receiver, "listening");
 *
 * const output = await openUdp({ address: "127.0.0.1", port: receiver.address().port });
 * await output.pace(["one", "two", "three"], 20);
 * await output.close();
 * ```
 */
export function openUdp(options: UdpOptions): Promise<UdpOutput> {
  const settings = toSettings(options);
  const onMessage = options?.onMessage;
  if (onMessage !== undefined) checkFunction("onMessage", onMessage);
  if (isBuildingSnapshot()) return refuseInSnapshot();
  return toUdpTarget(options).then(async (target: UdpTarget): Promise<UdpOutput> => {
    const channel = new Channel(target, settings, onMessage);
    return { ...createOutput(channel), localPort: (await channel.opened) as number };
  });
}

/**
 * Opens a raw MIDI or serial device, a FIFO or a file, on a thread of its own. It creates nothing, appends to a file,
 * and waits up to five seconds for a FIFO to have a reader. A descriptor that you pass stays yours to close.
 *
 * @example
 * ```ts no-run
 * import { timers } from "@tickwork/node";
 * import { openFile } from "@tickwork/node/output";
 *
 * const midi = await openFile("/dev/snd/midiC1D0");
 * midi.send(Uint8Array.of(0x90, 60, 100));
 * midi.send(Uint8Array.of(0x80, 60, 0), timers.now() + 500);
 * await midi.close();
 * ```
 */
export function openFile(pathOrFd: string | URL | number, options?: OutputOptions): Promise<Output> {
  if (typeof pathOrFd === "number")
    return open({ kind: "file", pathOrFd: checkCount("pathOrFd", pathOrFd, 0, LAST_DESCRIPTOR) }, options);
  const path = isUrl(pathOrFd) ? fileURLToPath(pathOrFd.href) : pathOrFd;
  if (typeof path !== "string" || !path) refuse(TypeError, "pathOrFd", "a path or a file descriptor", path);
  return open({ kind: "file", pathOrFd: resolve(path) }, options);
}

/**
 * Opens anything else, such as a MIDI library, a GPIO line or a WebSocket, on a thread of its own. That thread imports
 * the module and calls its default export with `data`, which gives or promises a {@link ModuleWriter}.
 *
 * @param url The module's URL, or its path from the working folder.
 * @example
 * ```ts no-run
 * import { openModule } from "@tickwork/node/output";
 *
 * const step = await openModule(new URL("./gpio-line.js", import.meta.url), { data: { line: 17 } });
 * await step.pace(["1", "0", "1", "0"], 0.5);
 * await step.close();
 * ```
 */
export function openModule(url: string | URL, options?: ModuleOptions): Promise<Output> {
  const name = isUrl(url) ? url.href : url;
  if (typeof name !== "string" || !name) refuse(TypeError, "url", "a URL or a path", url);
  // A Windows path would parse as a URL, with its drive as the scheme.
  const href = !isAbsolute(name) && URL.canParse(name) ? name : pathToFileURL(name).href;
  return open({ kind: "module", url: href, data: checkCloneable(options?.data) }, options);
}

function open(target: Target, options: OutputOptions | undefined): Promise<Output> {
  const settings = toSettings(options);
  if (isBuildingSnapshot()) return refuseInSnapshot();
  const opening = async (): Promise<Output> => {
    const channel = new Channel(target, settings);
    await channel.opened;
    return createOutput(channel);
  };
  return opening();
}

async function refuseInSnapshot(): Promise<never> {
  throw new Error("an output cannot be opened while a start-up snapshot is being built");
}

/** A test's sandbox may have a URL class of its own, so this does not use `instanceof`. */
function isUrl(value: unknown): value is URL {
  return typeof (value as URL | undefined)?.href === "string";
}

function checkCloneable(data: unknown): unknown {
  const { port1, port2 } = new (builtin("node:worker_threads").MessageChannel)();
  try {
    port1.postMessage(data);
    return data;
  } catch (cause) {
    throw new TypeError(`data must be something that can be cloned: ${(cause as Error).message}`, { cause });
  } finally {
    port2.close();
  }
}
