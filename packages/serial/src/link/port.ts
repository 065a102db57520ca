import type { AbortSignalLike } from "@tickwork/core";

// The streams are described by what is used of them, so that the DOM's, Node's and Deno's types all fit.

/** What is used of a `ReadableStreamDefaultReader` of bytes. */
export interface ByteReader {
  read(): Promise<{ done: boolean; value?: Uint8Array | undefined }>;
  releaseLock(): void;
}

/** What is used of a `WritableStreamDefaultWriter` of bytes. */
export interface ByteWriter {
  write(bytes: Uint8Array): Promise<void>;
  releaseLock(): void;
}

/**
 * A Web Serial `SerialPort`, a device from `devicePort`, or any pair of web streams of bytes.
 *
 * A port that is not open is opened, and closed again at the end. One that is open is left open. Wrap a Node socket
 * with `Duplex.toWeb`.
 */
export interface Port {
  /** The bytes from the board, or null while the port is closed. */
  readonly readable: { getReader(): ByteReader } | null;
  /** The bytes to the board. {@link readTap} does not need it. */
  readonly writable?: { getWriter(): ByteWriter } | null | undefined;
  /** Opens the port. It is called if `readable` is null. */
  open?(options: { baudRate: number; bufferSize?: number }): Promise<void>;
  /** Closes the port. It is called at the end, if `open` was called. */
  close?(): Promise<void>;
}

/** The options that {@link connectEspruino} and {@link readTap} share. */
export interface PortOptions {
  /** The speed for a port that is not open yet, 115200 by default. */
  baudRate?: number | undefined;
  /**
   * How many milliseconds the board may take over one answer or one test result: 5,000 by default, and 30,000 for
   * `readTap`. Connecting may take twice this, and compacting or copying in Storage 12 times this.
   */
  timeout?: number | undefined;
  /**
   * The most characters in a line, 65,536 by default. A longer line is an error, so this also limits the size of an
   * evaluated value.
   */
  maxLineLength?: number | undefined;
  /** Gets each line that the board prints, without control characters. */
  onLine?: ((line: string) => void) | undefined;
  /** Ends the connection, even while it is being made, and rejects the call under way with the signal's reason. */
  signal?: AbortSignalLike | undefined;
}
