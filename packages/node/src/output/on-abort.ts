import { addAbortListener } from "node:events";
import type { AbortSignalLike } from "@tickwork/core";

interface Listening {
  callbacks: Set<() => void>;
  listener(): void;
}

const bySignal = new WeakMap<AbortSignalLike, Listening>();

/** Calls back on an abort, until the returned function is called. All callbacks of a signal share one listener. */
export function onAbort(signal: AbortSignalLike, callback: () => void): () => void {
  const { callbacks, listener } = bySignal.get(signal) ?? listenTo(signal);
  callbacks.add(callback);
  return (): void => {
    if (!callbacks.delete(callback) || callbacks.size > 0) return;
    signal.removeEventListener("abort", listener);
    bySignal.delete(signal);
  };
}

function listenTo(signal: AbortSignalLike): Listening {
  const callbacks = new Set<() => void>();
  const listener = (): void => {
    for (const callback of callbacks) callback();
  };
  // Another listener's `stopImmediatePropagation` cannot block this one.
  addAbortListener(signal as AbortSignal, listener);
  bySignal.set(signal, { callbacks, listener });
  return { callbacks, listener };
}
