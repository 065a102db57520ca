import { checkFunction } from "@tickwork/core/host";
import type { Sink } from "./sink";

/** What the default export of a module for {@link openModule} gives, or promises. It runs on the output's thread. */
export interface ModuleWriter {
  /**
   * Is called at each message's time, with a copy of its bytes. If it returns a promise, the next message waits for
   * that. A throw or a rejection is a failed write.
   */
  write(message: Uint8Array): unknown;
  /** Is called after the last message, and may return a promise. The thread ends after it. */
  close?(): unknown;
}

/** A thread's console goes through the program's thread, and what has not got there is lost when the thread ends. */
function flush(stream: NodeJS.WriteStream): Promise<unknown> | undefined {
  return stream.writableLength > 0
    ? new Promise((resolve): void => void stream.write("", resolve))
    : undefined;
}

export async function openModuleSink(url: string, data: unknown): Promise<Sink> {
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
        await Promise.all([process.stdout, process.stderr].map(flush));
      }
    },
  };
}
