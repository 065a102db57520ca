import { printable } from "./link/text";

/**
 * After "threw", "checksum", "storage-full" and "clock-jumped" the connection is still open. So it is after a
 * "garbled" for bytes that the port lost.
 */
export type BoardErrorCode =
  | "unavailable"
  | "disconnected"
  | "reset"
  | "timeout"
  | "garbled"
  | "closed"
  | "threw"
  | "checksum"
  | "storage-full"
  | "clock-jumped";

/** Something went wrong with a board or its port. The message is safe to print on a terminal. */
export class BoardError extends Error {
  override readonly name: string = "BoardError";
  /** The kind of fault. */
  readonly code: BoardErrorCode;

  constructor(code: BoardErrorCode, message: string, options?: { cause?: unknown }) {
    super(printable(message), options);
    this.code = code;
  }
}

/** The port lost bytes and can go on. This fails one exchange, and not the link. */
export class LostBytes extends BoardError {
  constructor(message: string, options: { cause: unknown }) {
    super("garbled", message, options);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
