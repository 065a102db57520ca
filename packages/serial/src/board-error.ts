import { printable } from "./link/text";

/**
 * The kinds of {@link BoardError}.
 *
 * After these, the connection has ended and the port's locks are released. Later calls get the same error, so
 * connect again to go on.
 *
 * | Code           | Cause                                                                         |
 * | -------------- | ----------------------------------------------------------------------------- |
 * | `unavailable`  | The port would not open, or is in use                                         |
 * | `disconnected` | The board was unplugged, or its stream ended                                  |
 * | `reset`        | The board printed a boot banner, or started its TAP again, during a call      |
 * | `timeout`      | No answer came in time. Noise does not extend the wait.                       |
 * | `garbled`      | An endless line, an answer that is not JSON, or over 100 port errors in a row |
 * | `closed`       | `close()` was called                                                          |
 *
 * After these, the connection is still open.
 *
 * | Code                                            | Cause                                                      |
 * | ----------------------------------------------- | ---------------------------------------------------------- |
 * | `garbled`, with the port's error as its `cause` | The port lost bytes of this call, whose code may have run  |
 * | `threw`                                         | The code threw on the board                                |
 * | `checksum`                                      | A file was damaged on the way or in flash                  |
 * | `storage-full`                                  | There is no room for the file                              |
 * | `clock-jumped`                                  | The board's clock was reset or set between two round trips |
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

/**
 * Something went wrong with a board or its port. The message may quote what the board last printed, and is safe to
 * print on a terminal.
 *
 * @example
 * ```ts no-run
 * import { timers } from "@tickwork/node";
 * import { BoardError, connectEspruino } from "@tickwork/serial";
 * import { devicePort } from "@tickwork/serial/node";
 *
 * try {
 *   const board = await connectEspruino(timers, devicePort("/dev/ttyUSB0"));
 *   await board.close();
 * } catch (error) {
 *   if (error instanceof BoardError && error.code === "unavailable") console.log("Is the Web IDE connected?");
 *   else throw error;
 * }
 * ```
 */
export class BoardError extends Error {
  /** It is always `"BoardError"`. */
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
