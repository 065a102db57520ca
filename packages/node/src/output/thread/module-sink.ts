import type { MessagePort } from "node:worker_threads";
import { checkFunction } from "@tickwork/core/host";
import type { Sink } from "./sink";

/** What the default export of a module for {@link openModule} gives, or promises. It runs on the output's thread. */
export interface ModuleWriter {
  /**
   * Is called at each message's time, with a copy of its bytes. If it returns a promise, the next message waits for
   * that. A throw or a rejection is a failed write.
   */
  write(message: Uint8Array): unknown;
  /**
   * Is called by the output's `close`, after the last message, and may return a promise. The thread then has up to a
   * second to finish its I/O.
   */
  close?(): unknown;
}

const LINGER_MS = 1000;

/** Waits until only the port to the program keeps the thread alive, since a library may still have data to flush. */
function linger(port: MessagePort): Promise<void> {
  port.unref();
  return new Promise<void>((resolve): void => {
    process.once("beforeExit", (): void => resolve());
    setTimeout(resolve, LINGER_MS).unref();
  }).finally((): void => port.ref());
}

/** A thread's console goes through the program's thread, and what has not got there is lost when the thread ends. */
function flush(stream: NodeJS.WriteStream): Promise<unknown> | undefined {
  return stream.writableLength > 0
    ? new Promise((resolve): void => void stream.write("", resolve))
    : undefined;
}

export async function openModuleSink(url: string, data: unknown, port: MessagePort): Promise<Sink> {
  const { default: exported } = await import(url);
  // A module that was compiled to CommonJS has its default export one level down.
  const open = checkFunction(`the default export of ${url}`, exported?.default ?? exported);
  const writer: ModuleWriter = await open(data);
  checkFunction(`write, of what ${url} gave,`, writer?.write);
  return {
    write: (bytes: Uint8Array): unknown => writer.write(bytes.slice()),
    async close(): Promise<void> {
      try {
        await writer.close?.();
      } finally {
        await linger(port);
        await Promise.all([process.stdout, process.stderr].map(flush));
      }
    },
  };
}
