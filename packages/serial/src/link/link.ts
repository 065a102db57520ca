import { type AbortSignalLike, type Scheduler, withTimeout } from "@tickwork/core";
import { checkCount, checkFunction, refuse } from "@tickwork/core/host";
import { BoardError, LostBytes, messageOf } from "../board-error";
import { throwIfAborted } from "../throw-if-aborted";
import { checkTimeout } from "./check-timeout";
import { LineSplitter } from "./line-splitter";
import type { Port, PortOptions } from "./port";
import { PortStreams } from "./port-streams";
import { excerpt, visibleText } from "./text";

const CLOSE_TIMEOUT = 2000;
/** A stream that always has data resolves each read at once, and no time-out could fire without a pause. */
const BYTES_BETWEEN_PAUSES = 262_144;
const BYTES_CHARGED_PER_READ = 64;

export interface Wait<T> {
  /** Completes "timed out waiting for …". */
  what: string | (() => string);
  timeout: number;
  send?: string | undefined;
  /** Sees each line, and ends the wait by returning a value. `progress` starts the time-out again. */
  take(line: string, progress: () => void): T | undefined;
  /** Gives the wait a value at its time-out, in place of the error. */
  orElse?: (() => T) | undefined;
  /**
   * Hears of a gap in what the board sent, with the start of the line that it fell in. If it returns true, a
   * time-out is put down to the gap. Like `take`, it may throw the loss to fail this wait alone.
   */
  onLoss?(loss: LostBytes, lineSoFar: string): boolean;
}

interface Listener {
  hear(line: string): void;
  miss(loss: LostBytes): void;
  fail(error: unknown): void;
}

/** Holds a port's locks and reads it line by line. Any fault but `LostBytes` ends the link and lets the port go. */
export class Link {
  /** Resolves with the cause once the link has ended and the port is free. */
  readonly ended: Promise<unknown>;
  private readonly streams: PortStreams;
  private listener: Listener | undefined;
  private fault: { error: unknown } | undefined;
  private announceEnd!: (error: unknown) => void;
  private lastLine = "";
  private reading = false;

  private constructor(
    private readonly timers: Scheduler,
    private readonly port: Port,
    private readonly openedHere: boolean,
    private readonly splitter: LineSplitter,
    private readonly onLine: PortOptions["onLine"],
  ) {
    this.streams = new PortStreams(port);
    this.ended = new Promise((resolve) => {
      this.announceEnd = resolve;
    });
  }

  static async open(timers: Scheduler, port: Port, options: PortOptions, writes: boolean): Promise<Link> {
    const { baudRate = 115_200, maxLineLength = 65_536, timeout, onLine, signal } = options;
    if (typeof timers?.after !== "function") refuse(TypeError, "timers", "a Scheduler", timers);
    if (typeof (port?.readable ? port.readable.getReader : port?.open) !== "function")
      refuse(TypeError, "port", "a SerialPort or { readable, writable } web streams", port);
    checkCount("baudRate", baudRate, 1);
    checkCount("maxLineLength", maxLineLength, 1);
    if (timeout !== undefined) checkTimeout(timeout);
    if (onLine !== undefined) checkFunction("onLine", onLine);
    throwIfAborted(signal);

    const openedHere = !port.readable;
    try {
      // The default buffer of 255 bytes overruns while a page is busy drawing.
      if (openedHere) await port.open?.({ baudRate, bufferSize: 65_536 });
    } catch (cause) {
      throw new BoardError("unavailable", `the port could not be opened: ${messageOf(cause)}`, { cause });
    }
    const link = new Link(timers, port, openedHere, new LineSplitter(maxLineLength), onLine);
    try {
      link.streams.lock(writes);
    } catch (error) {
      throw await link.end(error);
    }
    return link.endingOn(signal);
  }

  /** One wait at a time. If it fails with anything but `LostBytes`, the link has ended and the port is free. */
  async wait<T>({ what, timeout, send, take, orElse, onLoss }: Wait<T>): Promise<T> {
    if (this.fault) throw await this.ended;
    this.lastLine = "";
    return new Promise<T>((resolve, reject) => {
      let suspect: LostBytes | undefined;
      const stop = (): void => {
        limit.cancel();
        this.listener = undefined;
      };
      const finish = (value: T): void => {
        stop();
        resolve(value);
      };
      const limit = this.timers.after(timeout, () => {
        if (orElse) finish(orElse());
        else this.fail(suspect ?? this.timedOut(typeof what === "string" ? what : what(), timeout));
      });
      const progress = (): void => {
        suspect = undefined;
        limit.restart();
      };
      this.listener = {
        hear: (line) => {
          const value = take(line, progress);
          if (value !== undefined) finish(value);
        },
        miss: (loss) => {
          if (onLoss?.(loss, this.splitter.partial)) suspect = loss;
        },
        fail: (error) => {
          stop();
          if (this.fault) void this.ended.then(() => reject(error));
          else reject(error);
        },
      };
      // Reading starts with the first wait, so that it misses nothing.
      if (!this.reading) this.read().catch((error: unknown) => this.end(error));
      if (send) this.send(send);
    });
  }

  /** Writes text for the wait under way, which fails if the text is lost. */
  send(text: string): void {
    const { listener } = this;
    this.streams.write(text).catch((error: unknown) => {
      if (listener === this.listener || !(error instanceof LostBytes)) this.fail(error);
    });
  }

  /** Lets the port go and fails the wait under way. Resolves with the first cause given. */
  end(error: unknown): Promise<unknown> {
    if (this.fault) return this.ended;
    this.fault = { error };
    this.listener?.fail(error);
    void this.release().then(() => this.announceEnd(error));
    return this.ended;
  }

  close(): Promise<unknown> {
    return this.end(new BoardError("closed", "the connection to the board is closed"));
  }

  private fail(error: unknown): void {
    if (error instanceof LostBytes) this.listener?.fail(error);
    else void this.end(error);
  }

  private endingOn(signal: AbortSignalLike | undefined): this {
    const abort = (): void => void this.end(signal?.reason);
    signal?.addEventListener("abort", abort);
    void this.ended.then(() => signal?.removeEventListener("abort", abort));
    if (signal?.aborted) abort();
    return this;
  }

  private async release(): Promise<void> {
    try {
      this.streams.release();
      const closing = this.openedHere && this.port.close?.();
      if (!closing) return;
      await withTimeout(
        this.timers,
        CLOSE_TIMEOUT,
        closing.catch(() => {}),
      );
    } catch {
      // An unplugged port may refuse to close. The fault that led here is the one to report.
    }
  }

  private async read(): Promise<void> {
    this.reading = true;
    let sincePause = 0;
    for (let read = await this.streams.read(); read && !this.fault; read = await this.streams.read()) {
      sincePause += BYTES_CHARGED_PER_READ;
      if (read instanceof LostBytes) this.deliver(read);
      else {
        for (const line of this.splitter.push(read)) this.deliver(line);
        sincePause += read.length;
      }
      if (sincePause < BYTES_BETWEEN_PAUSES) continue;
      sincePause = 0;
      await this.timers.sleep(0);
    }
    if (this.splitter.partial) this.deliver(this.splitter.flush());
    throw new BoardError("disconnected", `the board was disconnected${this.lastWords()}`);
  }

  private deliver(heard: string | LostBytes): void {
    if (this.fault) return;
    try {
      if (heard instanceof LostBytes) this.listener?.miss(heard);
      else {
        this.onLine?.(heard);
        this.listener?.hear(heard);
        if (heard.trim()) this.lastLine = heard;
      }
    } catch (error) {
      this.fail(error);
    }
  }

  private timedOut(what: string, timeout: number): BoardError {
    const heard = this.lastWords() || "; the board was silent";
    return new BoardError("timeout", `timed out after ${timeout} ms waiting for ${what}${heard}`);
  }

  private lastWords(): string {
    const text = visibleText(this.splitter.partial).replace(/^>/, "") || this.lastLine;
    return text && `; it last printed ${excerpt(text)}`;
  }
}
