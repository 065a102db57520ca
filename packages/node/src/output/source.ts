import type { Readable } from "node:stream";
import { refuse } from "@tickwork/core/host";
import { builtin } from "../builtin";
import type { OutputData } from "./bytes";

/** What `pace` reads. Each item, or each chunk of a stream, is one message. */
export type PaceSource = Iterable<OutputData> | AsyncIterable<OutputData>;

type Step = { done?: boolean | undefined; value?: unknown };

/** Any source, behind one interface. */
export interface Reader {
  /** Gives a promise only if the source is async. */
  next(): Step | Promise<Step>;
  /** Whether the source is known to be over without a call of `next`. */
  isExhausted?(): boolean;
  /** Closes the source before its end. It may be called while a `next` is pending. */
  close(): unknown;
}

/** Refuses anything that is not a source, and reads nothing yet. */
export function openSource(source: PaceSource): Reader {
  // Bytes and strings are iterable too, but passing one is a mistake.
  if (typeof source === "object" && source !== null && !ArrayBuffer.isView(source)) {
    if (Array.isArray(source)) return fromArray(source);
    // A stream's own iterator would not close it until its pending read had ended.
    if ("getReader" in source) return fromWebStream(source as ReadableStream);
    if ("pipe" in source && "destroy" in source) return fromNodeStream(source as Readable);
    if (Symbol.asyncIterator in source) {
      const iterator = source[Symbol.asyncIterator]();
      return {
        next: (): Promise<Step> => Promise.resolve(iterator.next()),
        close: () => iterator.return?.(),
      };
    }
    if (Symbol.iterator in source) {
      const iterator = source[Symbol.iterator]();
      return { next: (): Step => iterator.next(), close: () => iterator.return?.() };
    }
  }
  return refuse(TypeError, "source", "an iterable, async iterable or stream of messages", source);
}

function fromArray(items: readonly unknown[]): Reader {
  let index = 0;
  const isExhausted = (): boolean => index >= items.length;
  return {
    next: (): Step => ({ done: isExhausted(), value: items[index++] }),
    isExhausted,
    close(): void {},
  };
}

function fromWebStream(stream: ReadableStream): Reader {
  const reader = stream.getReader();
  let hasEnded = false;
  async function next(): Promise<Step> {
    const step = await reader.read();
    hasEnded = step.done;
    if (hasEnded) reader.releaseLock();
    return step;
  }
  return { next, close: () => hasEnded || reader.cancel().finally((): void => reader.releaseLock()) };
}

/** This takes "data" events one at a time, since the stream's iterator would join the chunks that it has buffered. */
function fromNodeStream(stream: Readable): Reader {
  const chunks: unknown[] = [];
  let ending: { error: unknown } | undefined;
  let onNews = (): void => {};

  stream.pause().on("data", (chunk: unknown): void => {
    stream.pause();
    chunks.push(chunk);
    onNews();
  });
  builtin("node:stream").finished(stream, { writable: false }, (error: unknown): void => {
    ending = { error };
    onNews();
  });

  async function next(): Promise<Step> {
    if (chunks.length === 0 && !ending) {
      await new Promise<void>((resolve): void => {
        onNews = resolve;
        stream.resume();
      });
    }
    if (chunks.length > 0) return { value: chunks.shift() };
    if (ending?.error) throw ending.error;
    return { done: true };
  }

  return { next, close: () => stream.destroy() };
}
