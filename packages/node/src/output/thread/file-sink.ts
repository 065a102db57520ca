// Files are opened and written without blocking where the system allows it. A thread that is blocked in a system call
// cannot be stopped, and the process cannot exit until that call returns.
import { closeSync, constants, fstatSync, openSync, statSync, writeSync } from "node:fs";
import type { Scheduler } from "@tickwork/core";
import { PATIENCE_SECONDS } from "../shared/protocol";
import type { Sink } from "./sink";

// Windows lacks the last two. Without O_NOCTTY, a serial port could become the process's terminal.
const FLAGS = constants.O_WRONLY | (constants.O_NONBLOCK ?? 0) | (constants.O_NOCTTY ?? 0);
const READER_CHECK_MS = 5;
/** While a file takes nothing, the wait before the next try doubles from the first of these to the second. */
const FIRST_RETRY_MS = 0.25;
const LONGEST_RETRY_MS = 16;

function hasCode(error: unknown, code: string): boolean {
  return (error as NodeJS.ErrnoException).code === code;
}

async function openPath(path: string, timers: Scheduler): Promise<number> {
  // On Windows, asking about a named pipe would use up one of its connections.
  const stats = path.startsWith("\\\\.\\") ? undefined : statSync(path, { throwIfNoEntry: false });
  const giveUpAt = timers.now() + PATIENCE_SECONDS * 1000;
  for (;;) {
    try {
      return openSync(path, stats?.isFile() ? FLAGS | constants.O_APPEND : FLAGS);
    } catch (error) {
      if (!stats?.isFIFO() || !hasCode(error, "ENXIO")) throw error;
      const message = `nothing opened the FIFO ${path} for reading in ${PATIENCE_SECONDS} s`;
      if (timers.now() > giveUpAt) throw Object.assign(error as Error, { message });
    }
    await timers.sleep(READER_CHECK_MS);
  }
}

/** The mode of the program's descriptor is not ours to change. On Linux, a pipe can be opened again in another mode. */
function reopenPipe(fd: number): number {
  if (!fstatSync(fd).isFIFO() || process.platform !== "linux") return fd;
  try {
    return openSync(`/proc/self/fd/${fd}`, FLAGS);
  } catch {
    return fd;
  }
}

/** `onProgress` is called whenever a full file has taken a little more of a message. */
export async function openFileSink(
  pathOrFd: string | number,
  timers: Scheduler,
  onProgress: () => void,
): Promise<Sink> {
  const fd = typeof pathOrFd === "number" ? reopenPipe(pathOrFd) : await openPath(pathOrFd, timers);

  function writeSome(bytes: Uint8Array, offset: number): number {
    try {
      return writeSync(fd, bytes, offset);
    } catch (error) {
      if (hasCode(error, "EAGAIN")) return 0;
      throw error;
    }
  }

  async function writeRest(bytes: Uint8Array, written: number): Promise<void> {
    for (let offset = written, waitMs = FIRST_RETRY_MS; offset < bytes.length; ) {
      await timers.sleep(waitMs);
      const taken = writeSome(bytes, offset);
      offset += taken;
      waitMs = taken ? FIRST_RETRY_MS : Math.min(2 * waitMs, LONGEST_RETRY_MS);
      if (taken) onProgress();
    }
  }

  return {
    write(bytes: Uint8Array): Promise<void> | undefined {
      const written = writeSome(bytes, 0);
      return written < bytes.length ? writeRest(bytes, written) : undefined;
    },
    close: (): void => (fd === pathOrFd ? undefined : closeSync(fd)),
  };
}
