import { checkNumber } from "@tickwork/core/host";
import { type OutputData, toBytes } from "./bytes";
import type { Channel } from "./channel";
import { type PaceOptions, pace } from "./pace";
import { realClock, toRealMicros, toSendTime } from "./real-time";
import { Count } from "./shared/tally";
import type { PaceSource } from "./source";

/** What has become of an output's messages. Those that were withdrawn are not counted. */
export interface OutputStats {
  /** How many are waiting for their time, or are being written. */
  queued: number;
  /** How many were written. For UDP, that does not say that anyone received them. */
  sent: number;
  /** How many were later than `dropAfter`, and so were not sent. */
  dropped: number;
  /** How many could not be written, or were still queued when the thread died. */
  failed: number;
  /** The most milliseconds by which the thread came to a message after its time, whether it then sent it or not. */
  worstLateMs: number;
}

/**
 * Sends messages at given times, from a thread that does nothing else. It keeps the process alive while a message is
 * queued or `onMessage` is set, and keeps real time under fake timers. Its functions do not use `this`.
 */
export interface Output {
  /**
   * Copies `data`, and sends it at that time of `timers.now()`, and never before. The default is now. Once this has
   * returned, nothing that the calling thread does can delay the message. Equal times keep the order of the calls.
   * It throws if the output is full or closed.
   */
  send(data: OutputData, atMs?: number): void;
  /**
   * Sends the items of an iterable, async iterable or stream one period apart, with no drift, and resolves when the last
   * has gone. If an item comes after its time, the grid starts again from it, with no rush.
   *
   * If the source throws, or the output is full or is closed, it closes the source, and rejects once the items that it
   * had queued have gone.
   */
  pace(source: PaceSource, periodMs: number, options?: PaceOptions): Promise<void>;
  /**
   * Withdraws the messages that are queued for that time or later: by default, all of them. One that is being written
   * cannot be withdrawn. A `pace` loses the items that it has queued, and goes on with the next.
   */
  clear(fromMs?: number): void;
  /** The counts so far. */
  stats(): OutputStats;
  /**
   * Sends what is queued, each message at its time, and then ends. It can be called twice. If a write or a module then
   * makes no progress for five seconds, it stops the thread and rejects.
   */
  close(): Promise<void>;
  /** The same as `close`, for `await using`. */
  [Symbol.asyncDispose](): Promise<void>;
}

/** The public face of a channel that has opened. */
export function createOutput(channel: Channel): Output {
  function send(data: OutputData, atMs?: number): void {
    const atMicros = atMs === undefined ? Math.ceil(realClock.micros()) : toSendTime("atMs", atMs);
    channel.enqueue(toBytes(data), atMicros);
  }

  function clear(fromMs = -Infinity): void {
    // The same time, reached by other arithmetic, may round to the microsecond before.
    channel.clear(toRealMicros(checkNumber("fromMs", fromMs)) - 1);
  }

  function stats(): OutputStats {
    const { tally } = channel;
    const sent = tally.get(Count.Sent);
    const dropped = tally.get(Count.Dropped);
    const failed = tally.get(Count.Failed);
    // This comes from the same readings, so the counts add up even while the thread changes them.
    const queued = tally.get(Count.Expected) - sent - dropped - failed;
    return { queued, sent, dropped, failed, worstLateMs: tally.get(Count.WorstLateMicros) / 1000 };
  }

  const close = (): Promise<void> => channel.close();
  return {
    send,
    pace: (source: PaceSource, periodMs: number, options?: PaceOptions): Promise<void> =>
      pace(channel, source, periodMs, options),
    clear,
    stats,
    close,
    [Symbol.asyncDispose]: close,
  };
}
