import type { TapSummary } from "@tickwork/conformance/tap";
import type { Scheduler } from "@tickwork/core";
import { checkOptions, refuse } from "@tickwork/core/host";
import { BoardError } from "../board-error";
import { Link } from "../link/link";
import type { Port, PortOptions } from "../link/port";
import { literal } from "./literal";
import { type BoardInfo, isReply, Repl } from "./repl";
import { type RunSuiteOptions, runSuite, type SuitePiece } from "./run-suite";
import { type BoardFile, type UploadedFile, type UploadOptions, upload } from "./upload";

/** A connection to an Espruino board. Calls may overlap: they run one after another. */
export interface Espruino extends BoardInfo {
  /**
   * Resolves when the connection has ended and the port is free, also when an idle board is unplugged. Its value is
   * the cause, which is the error that later calls get.
   */
  readonly closed: Promise<unknown>;
  /**
   * Runs code on the board and gives the value of its last expression, carried as JSON. A promise is not awaited.
   * The code goes as one line, so upload anything long.
   */
  evaluate(code: string): Promise<unknown>;
  /** Gives the board's `getTime()`, in milliseconds. It suits {@link syncClock}. */
  readTime(): Promise<number>;
  /**
   * Writes files to Storage, each under its real name only once it has arrived whole.
   *
   * A file whose size and CRC-32 already match is left alone. Storage must have room for any other file twice. A
   * link that breaks leaves the old file or the new one.
   */
  upload(files: readonly BoardFile[], options?: UploadOptions): Promise<UploadedFile[]>;
  /**
   * Uploads each piece of the conformance suite, runs it and erases it. It resets the board before each.
   *
   * The summary's `problem` names the pieces that crashed or lost lines. The other pieces still run.
   */
  runSuite(pieces: readonly SuitePiece[], options?: RunSuiteOptions): Promise<TapSummary>;
  /** Stops the board's program and frees its RAM. Storage stays. */
  reset(): Promise<void>;
  /** Releases the port's locks, and closes the port if it was opened here. A call under way is rejected. */
  close(): Promise<void>;
}

/**
 * Connects to an Espruino board: it takes the port's locks, and waits for the board to answer.
 *
 * A board that ignores three greetings is sent Ctrl-C, in case its program is stuck in a loop.
 *
 * @param timers The scheduler for the time-outs.
 *
 * @example
 * ```ts no-run
 * import { timers } from "@tickwork/node";
 * import { connectEspruino } from "@tickwork/serial";
 * import { devicePort } from "@tickwork/serial/node";
 *
 * const board = await connectEspruino(timers, devicePort("/dev/ttyUSB0"));
 * console.log(board.version, await board.evaluate("process.memory().free"));
 * await board.close();
 * ```
 */
export async function connectEspruino(
  timers: Scheduler,
  port: Port,
  options?: PortOptions,
): Promise<Espruino> {
  const checked = checkOptions(options);
  const { timeout = 5000, onLine } = checked;
  const onOwnLine = (line: string): void => {
    if (!isReply(line)) onLine?.(line);
  };
  const linkOptions = { ...checked, onLine: typeof onLine === "function" ? onOwnLine : onLine };
  const link = await Link.open(timers, port, linkOptions, true);
  const repl = new Repl(link, timeout);
  const info = await repl.greet().catch(async (error: unknown) => {
    throw await link.end(error);
  });

  let queue: Promise<unknown> = Promise.resolve();
  const inTurn = <T>(work: () => Promise<T>): Promise<T> => {
    const result = queue.then(work);
    queue = result.catch(() => {});
    return result;
  };

  return {
    ...info,
    closed: link.ended,
    evaluate: (code) =>
      inTurn(() => {
        if (typeof code !== "string") refuse(TypeError, "code", "a string", code);
        // As a string, even an unclosed bracket gets an answer: the REPL would wait for the rest of it.
        return repl.ask(`eval(${literal(code)})`, "the board's answer");
      }),
    readTime: () =>
      inTurn(async () => {
        const seconds = await repl.ask("getTime()", "the board's time");
        if (typeof seconds === "number") return seconds * 1000;
        throw await link.end(new BoardError("garbled", "the board's time is not a number"));
      }),
    upload: (files, uploadOptions) => inTurn(() => upload(repl, files, checkOptions(uploadOptions))),
    runSuite: (pieces, suiteOptions) => inTurn(() => runSuite(repl, pieces, checkOptions(suiteOptions))),
    reset: () => inTurn(() => repl.reset()),
    async close(): Promise<void> {
      await link.close();
    },
  };
}
