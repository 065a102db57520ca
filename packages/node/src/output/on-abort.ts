import type { AbortSignalLike } from "@tickwork/core";
import { listen } from "../context";

interface Listening {
  callbacks: Set<() => void>;
  stop(): void;
}

const bySignal = new WeakMap<AbortSignalLike, Listening>();

/** Calls back on an abort, until the returned function is called. All callbacks of a signal share one listener. */
export function onAbort(signal: AbortSignalLike, callback: () => void): () => void {
  const { callbacks, stop } = bySignal.get(signal) ?? listenTo(signal);
  callbacks.add(callback);
  return (): void => {
    if (!callbacks.delete(callback) || callbacks.size > 0) return;
    stop();
    bySignal.delete(signal);
  };
}

function listenTo(signal: AbortSignalLike): Listening {
  const callbacks = new Set<() => void>();
  const stop = listen(signal, (): void => {
    for (const callback of callbacks) callback();
  });
  bySignal.set(signal, { callbacks, stop });
  return { callbacks, stop };
}
