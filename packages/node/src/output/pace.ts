import type { AbortSignalLike, Timer } from "@tickwork/core";
import { checkFinite, checkTimerOptions } from "@tickwork/core/host";
import { type OutputData, toBytes } from "./bytes";
import type { Channel, Feeder } from "./channel";
import { onAbort } from "./on-abort";
import { Pending } from "./pending";
import { realClock, realTimers, toSendTime } from "./real-time";
import { openSource, type PaceSource, type Reader } from "./source";

/** The options of {@link Output.pace}. */
export interface PaceOptions {
  /**
   * How many milliseconds before its time each item may be read, 200 by default. Items are read in batches, so a stall
   * of the program delays none if it is shorter than 95% of this.
   */
  lookahead?: number | undefined;
  /**
   * The first item's time, on the scale of `timers.now()`. By default it goes as soon as it has been read, so a
   * source that gives its items in real time needs a later `start` to get ahead.
   */
  start?: number | undefined;
  /** An abort withdraws the items that have not gone, closes the source, and rejects with the signal's reason. */
  signal?: AbortSignalLike | undefined;
}

const LOOKAHEAD_MS = 200;
/** An item that is read less late than this keeps its place, so that `start: timers.now()` is the grid's start. */
const GRACE_MICROS = 1000;
/** Reads are put off to the next multiple of this share of the look-ahead, so that many streams share their wakes. */
const READ_STEP = 1 / 20;
/** Once the last item is due, the wait between checks that it has gone doubles from the first of these to the second. */
const FIRST_CHECK_MICROS = 250;
const LONGEST_CHECK_MICROS = 100_000;

/** All in microseconds of the real clock. With no `start`, the grid begins at the first item. */
interface Grid {
  start: number | undefined;
  period: number;
  lookahead: number;
}

export function pace(
  channel: Channel,
  source: PaceSource,
  periodMs: number,
  options?: PaceOptions,
): Promise<void> {
  const { lookahead = LOOKAHEAD_MS, start, signal } = checkTimerOptions(options);
  const grid = {
    period: checkFinite("period (ms)", periodMs, 0.001) * 1000,
    lookahead: checkFinite("lookahead", lookahead, 0) * 1000,
    start: start === undefined ? start : toSendTime("start", start),
  };
  channel.checkOpen();
  const reader = openSource(source);
  return new Promise((resolve, reject): void =>
    new Pacer(channel, reader, { resolve, reject }).start(grid, signal),
  );
}

/**
 * One call of `pace`.
 *
 *     reading ── the source's end, a failure or close() ──▶ draining ── its items have gone ──▶ settled
 *        └───────────────── an abort, or the thread's death ───┴────────────────────────────────▶┘
 *
 * It has at most one timer. Cancelling that abandons the loop that was waiting for it.
 */
class Pacer implements Feeder {
  readonly #channel: Channel;
  readonly #reader: Reader;
  readonly #caller: { resolve(): void; reject(reason: unknown): void };
  readonly #pending = new Pending();
  #state: "reading" | "draining" | "settled" = "reading";
  /** Why it will reject. The first reason stands. */
  #failure: { reason: unknown } | undefined;
  #timer: Timer | undefined;
  #stopListening: (() => void) | undefined;

  constructor(channel: Channel, reader: Reader, caller: { resolve(): void; reject(reason: unknown): void }) {
    this.#channel = channel;
    this.#reader = reader;
    this.#caller = caller;
  }

  start(grid: Grid, signal: AbortSignalLike | undefined): void {
    const abort = (): void => {
      this.#channel.withdraw(this.#pending.left());
      this.#fail(signal?.reason);
      this.#settle();
    };
    if (signal?.aborted) abort();
    else {
      this.#stopListening = signal ? onAbort(signal, abort) : undefined;
      this.#channel.feeders.add(this);
      // After an early close, a pending read often rejects for that very reason, which nobody needs to hear.
      this.#feed(grid).catch((error: unknown): void => void this.#drain({ reason: error }));
    }
  }

  onClear(): void {
    if (this.#state === "draining") this.#timer?.fire();
  }

  onClosing(): void {
    if (this.#state === "reading") this.#fail(closedError());
  }

  onEnd(loss?: Error): void {
    if (loss) this.#fail(new Error(`the pace was cut short: ${loss.message}`, { cause: loss }));
    this.#settle();
  }

  async #feed({ start, period, lookahead }: Grid): Promise<void> {
    let origin = start ?? -Infinity;
    let horizon = realClock.micros() + lookahead;
    for (let index = 0; !this.#reader.isExhausted?.(); index++) {
      let due = origin + Math.ceil(index * period);
      if (due > horizon) {
        const step = Math.max(1, lookahead * READ_STEP);
        await this.#sleepUntil(Math.ceil((due - lookahead) / step) * step);
        horizon = realClock.micros() + lookahead;
      }
      // The state can change at each await, and in the source's own code.
      if (this.#state !== "reading") return;
      const read = this.#reader.next();
      const { done, value } = read instanceof Promise ? await read : read;
      if (done || this.#state !== "reading") break;
      const now = Math.ceil(realClock.micros());
      if (now > due + GRACE_MICROS) {
        origin = due = now;
        index = 0;
      }
      try {
        this.#pending.add(this.#channel.enqueue(toBytes(value as OutputData), due));
      } catch (error) {
        return this.#fail(error);
      }
    }
    void this.#drain();
  }

  /** Notes why it will reject, and closes the source if that was still being read. */
  #fail(reason: unknown): void {
    this.#failure ??= { reason };
    if (this.#state !== "reading") return;
    void this.#drain(this.#failure);
    // This waits for a microtask, since a generator cannot be closed from inside its own code.
    Promise.resolve()
      .then((): unknown => this.#reader.close())
      .catch((error: unknown): void => {
        // A stream that the same signal has aborted refuses to close, with the reason that the caller already gets.
        if (error !== reason) this.#channel.report(error);
      });
  }

  async #drain(failure?: { reason: unknown }): Promise<void> {
    if (this.#state !== "reading") return;
    this.#state = "draining";
    this.#failure = failure;
    this.#timer?.cancel();
    for (let wait = FIRST_CHECK_MICROS; ; wait = Math.min(2 * wait, LONGEST_CHECK_MICROS)) {
      const last = this.#pending.left().at(-1);
      if (!last) break;
      await this.#sleepUntil(Math.max(last.atMicros, realClock.micros()) + wait);
    }
    this.#settle();
  }

  #settle(): void {
    this.#state = "settled";
    this.#timer?.cancel();
    this.#pending.forget();
    this.#stopListening?.();
    this.#channel.feeders.delete(this);
    if (this.#failure) this.#caller.reject(this.#failure.reason);
    else this.#caller.resolve();
  }

  #sleepUntil(micros: number): Promise<unknown> {
    return new Promise((resolve): void => {
      this.#timer = realTimers.at(micros / 1000, resolve);
    });
  }
}

/** It has the name of the error with which a scheduler's `close` rejects a sleep. */
function closedError(): Error {
  return Object.assign(new Error("the output was closed before the end of the source"), {
    name: "AbortError",
  });
}
