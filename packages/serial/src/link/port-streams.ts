import { BoardError, LostBytes, messageOf } from "../board-error";
import type { ByteReader, ByteWriter, Port } from "./port";

/** Web Serial replaces the stream after these, and the port stays usable. A boot loader's output causes some. */
const RECOVERABLE = ["BreakError", "BufferOverrunError", "FramingError", "ParityError", "UnknownError"];
const MAX_ERRORS_IN_A_ROW = 100;

/** Holds a port's locks, and takes them again on the new stream that follows a recoverable error. */
export class PortStreams {
  private reader: ByteReader | undefined;
  private writer: ByteWriter | undefined;
  /** The stream that `writer` belongs to. */
  private writable: Port["writable"];
  private readErrors = 0;

  constructor(private readonly port: Port) {}

  /** If this throws, `release` must still be called. */
  lock(writes: boolean): void {
    try {
      this.reader = this.port.readable?.getReader();
      if (writes) this.lockWriter();
    } catch (cause) {
      throw new BoardError("unavailable", "the port is locked: it is in use", { cause });
    }
    if (!this.reader) throw new BoardError("unavailable", "the port is not readable");
    if (writes && !this.writer) throw new BoardError("unavailable", "the port is not writable");
  }

  /** The next bytes, or a gap in them, or nothing at their end. It throws if the port is of no more use. */
  async read(): Promise<Uint8Array | LostBytes | undefined> {
    try {
      const bytes = (await this.reader?.read())?.value;
      this.readErrors = 0;
      return bytes;
    } catch (cause) {
      const name = nameOf(cause);
      if (!this.reader || !RECOVERABLE.includes(name)) throw disconnected(cause);
      if (++this.readErrors > MAX_ERRORS_IN_A_ROW) {
        const hint = name === "UnknownError" ? messageOf(cause) : "check the baud rate";
        throw new BoardError("garbled", `the port keeps reporting ${name}: ${hint}`, { cause });
      }
      this.reader.releaseLock();
      this.reader = this.port.readable?.getReader();
      return new LostBytes(`the port reported ${name}, and some of the board's output was lost`, { cause });
    }
  }

  /** Rejects with `LostBytes` if the port can go on without this text. */
  async write(text: string): Promise<void> {
    const { writer, writable } = this;
    try {
      await writer?.write(new TextEncoder().encode(text));
    } catch (cause) {
      const next = this.port.writable;
      if (!next || next === writable || !RECOVERABLE.includes(nameOf(cause))) throw disconnected(cause);
      // Another write may have met the same error, or the locks may have been released meanwhile.
      if (writer === this.writer) this.lockWriter();
      throw new LostBytes(`the port reported ${nameOf(cause)}, and a request was lost`, { cause });
    }
  }

  /** This rejects the pending read, and unlike cancelling it leaves the caller's streams usable. */
  release(): void {
    const { reader, writer } = this;
    this.reader = this.writer = undefined;
    reader?.releaseLock();
    writer?.releaseLock();
  }

  private lockWriter(): void {
    this.writer?.releaseLock();
    this.writable = this.port.writable;
    this.writer = this.writable?.getWriter();
  }
}

function nameOf(error: unknown): string {
  return (error as Error | undefined)?.name ?? "";
}

function disconnected(cause: unknown): BoardError {
  return new BoardError("disconnected", `the board was disconnected: ${messageOf(cause)}`, { cause });
}
