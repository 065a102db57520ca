import type { MessagePort, Worker, WorkerOptions } from "node:worker_threads";
import { loadUnlessOptIn } from "../addon";
import { builtin } from "../builtin";
import { addonLoader } from "../this-thread";
import type { ThreadPriority } from "../thread-priority";
import { PagePool } from "./page-pool";
import { realClock, realTimers } from "./real-time";
import { Control } from "./shared/control";
import type { Message, Page } from "./shared/log";
import {
  type Command,
  type OutputReport,
  PATIENCE_SECONDS,
  type Report,
  type ThreadData,
} from "./shared/protocol";

/** The build puts thread/main.ts here as one script, so that a user's bundle needs no second file. */
declare const THREAD_SCRIPT: string;

/** An output, as its thread's link sees it. */
export interface Client {
  hear(report: OutputReport): void;
  /** The thread has gone, and no report follows. */
  lose(error: Error): void;
  /** Whether the process must stay up for it. */
  holdsProcess(): boolean;
  /** It has stopped holding the process, so it has nothing queued. */
  rest(): void;
}

export interface ThreadOptions {
  priority: ThreadPriority;
  precise: boolean;
  /** Whether it runs the user's code, which may need the program's loaders and its console. */
  runsModule: boolean;
}

/** The program's end of one output thread. The thread lasts until its last client has left. */
export class ThreadLink {
  readonly #worker: Worker;
  readonly #control = new Control();
  readonly #pool = new PagePool();
  readonly #pagePort: MessagePort;
  readonly #clients = new Map<number, Client>();
  /** The clients that may hold the process. The Worker is ref'd while there is one. */
  readonly #holders = new Set<Client>();
  readonly #onEnd: () => void;
  #page: Page | undefined;
  #lastId = 0;
  #hasEnded = false;

  /** `onEnd` is called when the thread can take no more clients. */
  constructor({ priority, precise, runsModule }: ThreadOptions, onEnd: () => void) {
    const { MessageChannel, Worker } = builtin("node:worker_threads");
    const { port1, port2: pages } = new MessageChannel();
    const workerData: ThreadData = {
      priority,
      precise,
      addon: addonForThread(),
      startedMicros: realClock.micros(),
      control: this.#control.buffer,
      pages,
    };
    const options = { eval: true, workerData, transferList: [pages], ...(runsModule ? {} : bareThread()) };
    this.#onEnd = onEnd;
    this.#pagePort = port1;
    this.#worker = new Worker(THREAD_SCRIPT, options)
      .on("message", (report: Report): void => this.#hear(report))
      .on("error", (cause: Error): void => this.#lose(`died: ${cause?.message ?? cause}`, { cause }))
      .on("exit", (code: number): void => this.#lose(`exited with code ${code}`));
  }

  /** Adds a client, and returns its id. */
  join(client: Client): number {
    this.#clients.set(++this.#lastId, client);
    this.hold(client);
    return this.#lastId;
  }

  /** Removes a client. If it was the last, this resolves once the thread has ended. */
  async leave(id: number): Promise<void> {
    this.#holders.delete(this.#clients.get(id) as Client);
    this.#clients.delete(id);
    if (this.#clients.size > 0) this.reviewHolders();
    else await this.#end();
  }

  post(command: Command): void {
    this.#worker.postMessage(command);
  }

  /** Puts a message in the log, and makes sure that the thread reads it in time. */
  append(id: number, atMicros: number, data: Uint8Array): Message {
    const isTurning = !this.#page?.hasRoomFor(data.length);
    const message = (isTurning ? this.#turnPage(data.length) : (this.#page as Page)).append(
      id,
      atMicros,
      data,
    );
    this.#control.countWritten();
    // With more than a page unread, reading would delay the message that the thread next wakes for.
    if (isTurning || atMicros < this.#control.nextLook) this.wake();
    return message;
  }

  /** Has the thread discard messages that have been withdrawn. */
  discard(count: number): void {
    this.#control.countWithdrawn(count);
    this.post({ kind: "look" });
  }

  /** Has the thread read the log now, unless it is about to. */
  wake(): void {
    const now = realClock.micros();
    if (this.#control.nextLook <= now) return;
    this.#control.nextLook = now;
    this.post({ kind: "look" });
  }

  /** Keeps the process alive until a review finds that the client no longer needs it. */
  hold(client: Client): void {
    if (this.#holders.size === 0) this.#worker.ref();
    this.#holders.add(client);
  }

  reviewHolders(): void {
    for (const client of this.#holders) {
      if (client.holdsProcess()) return;
      this.#holders.delete(client);
      client.rest();
    }
    if (!this.#hasEnded) this.#worker.unref();
  }

  /** Ends the thread if it is overdue and does nothing for too long. Returns a function that stops watching. */
  watchForHang(): () => void {
    let lastLook = Number.NaN;
    let stuckSeconds = 0;
    // Checks are counted, and not time, so that a process which was stopped and continued does not look stuck.
    const check = (): void => {
      const look = this.#control.nextLook;
      stuckSeconds = look === lastLook && look < realClock.micros() ? stuckSeconds + 1 : 0;
      lastLook = look;
      if (stuckSeconds >= PATIENCE_SECONDS)
        this.#lose(`was stuck for ${PATIENCE_SECONDS} s, and was stopped`);
    };
    this.wake();
    check();
    const timer = realTimers.every(1000, check);
    return (): void => timer.cancel();
  }

  #turnPage(length: number): Page {
    const page = this.#pool.take(length);
    this.#pagePort.postMessage(page.buffer);
    this.#page?.markEnd();
    this.#page = page;
    return page;
  }

  #hear(report: Report): void {
    // A user's module may post anything to the same port.
    if (report?.kind === "time") this.post({ kind: "time", micros: realClock.micros() });
    else if (report?.kind !== "idle") this.#clients.get(report?.id)?.hear(report);
    else {
      this.#control.hearIdleReport();
      this.reviewHolders();
    }
  }

  #lose(what: string, options?: ErrorOptions): void {
    if (this.#hasEnded) return;
    // This is not awaited, since a thread in a system call cannot be stopped until that returns.
    void this.#end();
    for (const client of this.#clients.values())
      client.lose(new Error(`the output's thread ${what}`, options));
    this.#clients.clear();
  }

  async #end(): Promise<void> {
    this.#hasEnded = true;
    this.#onEnd();
    this.#pagePort.close();
    await this.#worker.terminate();
  }
}

/** Options for a thread that runs none of the program's preloads, and leaves its standard streams alone. */
function bareThread(): WorkerOptions {
  return { execArgv: [], env: {}, stdout: true, stderr: true };
}

function addonForThread(): ThreadData["addon"] {
  const addon = loadUnlessOptIn(addonLoader);
  return typeof addon === "string" ? { reason: addon } : { path: addonLoader.path() as string };
}
