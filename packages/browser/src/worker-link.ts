import { monotonicMicros } from "./clocks";
import { nextTask } from "./next-task";
import { timeoutWait, type Wait } from "./waits";
import { CONNECT } from "./worker-protocol";

/** The part of a `Worker` that the worker driver uses. */
export interface WorkerLike {
  postMessage(message: unknown, transfer: never[]): void;
  addEventListener(type: "error", listener: (event: object) => void): void;
}

interface Waiter {
  atMicros: number;
  wake(): void;
}

type OnFailure = (error: Error) => void;

/** The text of the built worker.ts, which the build puts here. */
declare const WORKER_SCRIPT: string;
let scriptUrl: string | undefined;

const START_LIMIT_MS = 10_000;
/** The worker is let go after this long with nothing to wait for, so a dropped scheduler holds nothing. */
const IDLE_MICROS = 30_000_000;

/**
 * One worker's timeout, shared by every scheduler that names that worker. It is set for the earliest wait or
 * before. Stopping a wait sends nothing, at the price of one spare answer.
 */
export class WorkerLink {
  /** Why the worker is not in use. One that was only slow to start clears this with its first answer. */
  failure: Error | undefined;
  readonly #own: WorkerLike | undefined;
  #shipped: Worker | undefined;
  /** Whether the shipped file has failed to load. Some bundlers leave it behind. */
  #isFileLost = false;
  readonly #waiters = new Set<Waiter>();
  /** These are told if the worker, which is starting now, fails to. */
  readonly #listeners = new Set<OnFailure>();
  #connection: { port: MessagePort; startLimit: Wait | undefined } | undefined;
  #answerAt = Infinity;
  #idleAt = 0;

  /** It uses the user's `own` worker, which it never terminates. With none, it starts and ends Tickwork's. */
  constructor(own?: WorkerLike) {
    this.#own = own;
    own?.addEventListener("error", (event: { message?: unknown }): void => {
      // An error event with a message is a throw in the user's code, which the worker survives.
      if (typeof event.message !== "string") this.#onLoadError();
    });
  }

  /** Starts the worker if need be. `onFailure` is called later, and perhaps more than once. */
  wait(wake: () => void, ms: number, onFailure: OnFailure): Wait {
    const now = monotonicMicros();
    const waiter: Waiter = { atMicros: now + Math.round(ms * 1000), wake };
    if (!this.#connection && !this.failure) this.#connect();
    if (this.failure) onFailure(this.failure);
    else if (this.#connection?.startLimit) this.#listeners.add(onFailure);
    this.#waiters.add(waiter);
    this.#idleAt = now + IDLE_MICROS;
    this.#askBy(waiter.atMicros, now);
    return { stop: (): void => void this.#waiters.delete(waiter) };
  }

  /** Lets the worker go now, unless another scheduler is waiting on it. */
  close(onFailure: OnFailure): void {
    this.#listeners.delete(onFailure);
    if (!this.#waiters.size) this.#disconnect();
  }

  #connect(): void {
    try {
      const worker = this.#own ?? this.#startShipped();
      const { port1: port, port2 } = new MessageChannel();
      const startLimit = timeoutWait(this.#onSilence, START_LIMIT_MS);
      this.#connection = { port, startLimit };
      port.onmessage = this.#onAnswer;
      worker.postMessage({ [CONNECT]: port2 }, [port2 as never]);
      // The worker answers as soon as it has started, so there is no need to ask.
      this.#answerAt = -Infinity;
    } catch (cause) {
      this.#fail(cause instanceof Error ? cause.message : String(cause), cause);
      this.#disconnect();
    }
  }

  #startShipped(): WorkerLike {
    this.#shipped = (this.#isFileLost ? undefined : startFromFile()) ?? startFromText();
    this.#shipped.onerror = this.#isFileLost ? this.#onLoadError : this.#onFileLost;
    return this.#shipped;
  }

  readonly #onFileLost = (): void => {
    const listeners = [...this.#listeners];
    this.#isFileLost = true;
    this.#disconnect();
    for (const listener of listeners) this.#listeners.add(listener);
    this.#connect();
  };

  #askBy(atMicros: number, now: number): void {
    const at = Math.min(atMicros, now + IDLE_MICROS);
    if (at >= this.#answerAt) return;
    this.#answerAt = at;
    this.#connection?.port.postMessage(Math.max(0, Math.ceil((at - now) / 1000)));
  }

  readonly #onAnswer = (): void => {
    const now = monotonicMicros();
    this.#endStart();
    this.failure = undefined;
    this.#answerAt = Infinity;
    if (!this.#waiters.size && now >= this.#idleAt) {
      this.#disconnect();
      return;
    }
    let earliest = this.#waiters.size ? Infinity : this.#idleAt;
    for (const waiter of this.#waiters) {
      if (waiter.atMicros > now) earliest = Math.min(earliest, waiter.atMicros);
      // Each gets a task of its own, so that promises settle between two schedulers' passes.
      else nextTask((): void => void (this.#waiters.delete(waiter) && waiter.wake()));
    }
    this.#askBy(earliest, now);
  };

  readonly #onLoadError = (): void => {
    this.#fail("its script did not load");
    this.#disconnect();
  };

  readonly #onSilence = (): void =>
    this.#fail(`it gave no answer in ${START_LIMIT_MS / 1000} s, so it may not be running Tickwork's script`);

  #fail(reason: string, cause?: unknown): void {
    const message = `the timer worker could not start, so timers go on without it: ${reason}`;
    const failure = new Error(message, cause === undefined ? {} : { cause });
    this.failure = failure;
    for (const listener of this.#listeners) listener(failure);
    this.#endStart();
  }

  #endStart(): void {
    if (!this.#connection?.startLimit) return;
    this.#connection.startLimit.stop();
    this.#connection.startLimit = undefined;
    this.#listeners.clear();
  }

  #disconnect(): void {
    this.#endStart();
    if (this.#connection) {
      this.#connection.port.onmessage = null;
      this.#connection.port.close();
    }
    if (this.#shipped) {
      this.#shipped.onerror = null;
      this.#shipped.terminate();
    }
    this.#connection = undefined;
    this.#shipped = undefined;
  }
}

/** The file comes first, since a Content-Security-Policy is likelier to allow it. */
function startFromFile(): Worker | undefined {
  try {
    // Bundlers look for exactly this expression, and then ship the file.
    return new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  } catch (error) {
    if (typeof Worker !== "function") throw error;
    // It fails in a bundle that is not a module, which has no URL, and in one from another origin, such as a CDN.
    return undefined;
  }
}

function startFromText(): Worker {
  scriptUrl ??= URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: "text/javascript" }));
  return new Worker(scriptUrl);
}
