import { AsyncResource } from "node:async_hooks";
import { realNextTick } from "../fakes/originals";
import type { Settings } from "./options";
import { Pending } from "./pending";
import type { Message } from "./shared/log";
import { unpackError } from "./shared/packed-error";
import type { OutputReport, Sender, Target } from "./shared/protocol";
import { Count, Tally } from "./shared/tally";
import type { Client, ThreadLink } from "./thread-link";
import { threadFor } from "./threads";

export type OnMessage = (data: Buffer, from: Sender) => unknown;

/** Something that feeds a channel, as `pace` does. */
export interface Feeder {
  /** Some of its messages may have been withdrawn. */
  onClear(): void;
  /** The channel takes no more messages, but will send those that it has. */
  onClosing(): void;
  /** The channel has ended. `loss` is why its queued messages were not sent, if they were not. */
  onEnd(loss?: Error): void;
}

/** Each takes about 200 bytes beside its data, so a flood of tiny ones would fill the heap before `maxQueuedBytes`. */
const MOST_QUEUED_MESSAGES = 2_000_000;

/**
 * The program's side of one output.
 *
 *     opening ──▶ open ── close() ──▶ closing ──▶ ended
 *        └─────────┴── a refusal, or the thread's death ──▶┘
 *
 * An error that ends it goes to the caller who is waiting, in "opening" and "closing", and otherwise to `onError`.
 */
export class Channel implements Client {
  tally: Tally = new Tally();
  readonly feeders: Set<Feeder> = new Set();
  /** Gives a socket's own port. */
  readonly opened: Promise<number | undefined>;
  readonly #pending = new Pending();
  readonly #settings: Settings;
  readonly #onMessage: OnMessage | undefined;
  /** Callbacks run in the async context of their own open, and not of the one that started a shared thread. */
  readonly #inContext = AsyncResource.bind((work: () => void): void => work());
  readonly #id: number;
  /** It is dropped at the end, so that a closed output does not keep the thread's log in memory. */
  #link: ThreadLink | undefined;
  #state: "opening" | "open" | "closing" | "ended" = "opening";
  #caller: { resolve(result?: unknown): void; reject(error: unknown): void } | undefined;
  #closed: Promise<void> | undefined;
  #loss: Error | undefined;
  /** The size of all the messages that the tally expects. */
  #expectedBytes = 0;
  #failuresHeard = 0;

  constructor(target: Target, settings: Settings, onMessage?: OnMessage) {
    const { priority, needsPriority, precise, dropAfterMs } = settings;
    this.#settings = settings;
    this.#onMessage = onMessage;
    this.opened = this.#awaitThread();
    this.#link = threadFor(target.kind, priority, precise);
    this.#id = this.#link.join(this);
    const request = { id: this.#id, tally: this.tally.buffer, dropAfterMicros: dropAfterMs * 1000 };
    this.#link.post({ kind: "open", target, needsPriority, ...request });
  }

  checkOpen(): ThreadLink {
    if (this.#state === "open") return this.#link as ThreadLink;
    throw new Error("the output is closed", this.#loss && { cause: this.#loss });
  }

  enqueue(bytes: Uint8Array, atMicros: number): Message {
    const link = this.checkOpen();
    this.#checkRoom(bytes.length);
    const message = link.append(this.#id, atMicros, bytes);
    this.tally.add(Count.Expected, 1);
    this.#expectedBytes += bytes.length;
    this.#pending.add(message);
    link.hold(this);
    return message;
  }

  /** Withdraws the messages for that time or later. */
  clear(fromMicros: number): void {
    this.withdraw(this.#pending.left().filter((message: Message): boolean => message.atMicros >= fromMicros));
    for (const feeder of this.feeders) feeder.onClear();
  }

  /** Withdraws those of the messages that the thread has not taken. */
  withdraw(messages: readonly Message[]): void {
    const withdrawn = this.#link ? messages.filter((message: Message): boolean => message.withdraw()) : [];
    if (withdrawn.length === 0) return;
    this.tally.add(Count.Expected, -withdrawn.length);
    for (const { length } of withdrawn) this.#expectedBytes -= length;
    this.#link?.discard(withdrawn.length);
    this.#link?.reviewHolders();
    // The thread may have been waiting for these before it closes.
    if (this.#state === "closing") this.#link?.post({ kind: "close", id: this.#id });
  }

  close(): Promise<void> {
    if (this.#state === "open") {
      const link = this.checkOpen();
      this.#state = "closing";
      this.#closed = this.#awaitThread<void>().finally(link.watchForHang());
      link.hold(this);
      link.post({ kind: "close", id: this.#id });
      for (const feeder of this.feeders) feeder.onClosing();
    }
    return this.#closed ?? Promise.resolve();
  }

  /** Gives an error to `onError`, or else makes it uncaught. */
  report(error: unknown): void {
    const { onError } = this.#settings;
    this.#call((): unknown => (onError ? onError(error) : raise(error)), raise);
  }

  holdsProcess(): boolean {
    if (this.#state !== "open" || this.#onMessage) return true;
    // A failed write's error may still be on its way here.
    return this.tally.queued() > 0 || this.tally.get(Count.Failed) > this.#failuresHeard;
  }

  rest(): void {
    this.#pending.forget();
  }

  hear(report: OutputReport): void {
    if (report.kind === "opened") {
      this.#state = "open";
      this.#caller?.resolve(report.localPort);
    } else if (report.kind === "heard") {
      const { data, from } = report;
      this.tally.add(Count.Unheard, -1);
      const buffer = Buffer.from(data.buffer, data.byteOffset, data.length);
      this.#call(
        (): unknown => this.#onMessage?.(buffer, from),
        (error: unknown): void => this.report(error),
      );
    } else if (report.kind === "error") {
      if (report.isFailedWrite) this.#failuresHeard++;
      this.report(unpackError(report.error));
    } else if (report.kind === "ended") {
      const { error } = report;
      const settle = (): void => (error ? this.#caller?.reject(unpackError(error)) : this.#caller?.resolve());
      void this.#link?.leave(this.#id).then(settle);
      this.#end();
    }
    this.#link?.reviewHolders();
  }

  lose(error: Error): void {
    const isAwaited = this.#state !== "open";
    // A thread that was stuck may yet finish its write, and must not count it again.
    this.tally = new Tally(this.tally.buffer.slice(0));
    const unsent = this.tally.queued();
    if (unsent > 0) error.message += `, with ${unsent} ${unsent === 1 ? "message" : "messages"} unsent`;
    this.tally.add(Count.Failed, unsent);
    this.#loss = error;
    this.#end();
    if (isAwaited) this.#caller?.reject(error);
    else this.report(error);
  }

  #end(): void {
    this.#state = "ended";
    this.#link = undefined;
    this.#pending.forget();
    for (const feeder of this.feeders) feeder.onEnd(this.#loss);
  }

  #awaitThread<Result>(): Promise<Result> {
    return new Promise((resolve, reject): void => {
      this.#caller = { resolve, reject };
    });
  }

  #checkRoom(length: number): void {
    const { maxQueuedBytes } = this.#settings;
    const queuedBytes = this.#expectedBytes - this.tally.get(Count.FinishedBytes);
    if (queuedBytes + length > maxQueuedBytes) {
      const sizes = `${queuedBytes} bytes are queued, and ${length} more`;
      throw new RangeError(`the output is full: ${sizes} would pass maxQueuedBytes (${maxQueuedBytes})`);
    }
    if (this.tally.queued() >= MOST_QUEUED_MESSAGES)
      throw new RangeError(`the output is full: ${MOST_QUEUED_MESSAGES} messages are queued`);
  }

  /** Calls the user's code. What it throws, or its promise is rejected with, goes to `onFailure`. */
  #call(callback: () => unknown, onFailure: (error: unknown) => void): void {
    this.#inContext((): void => {
      const attempt = async (): Promise<unknown> => callback();
      attempt().catch(onFailure);
    });
  }
}

function raise(error: unknown): void {
  realNextTick()((): never => {
    throw error;
  });
}
