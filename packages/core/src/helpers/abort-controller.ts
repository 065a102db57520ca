import type { AbortSignalLike } from "../scheduler/abort-signal";
import type { Writable } from "../writable";

/** The host's own AbortSignal type where the program has one, so that it can be passed to `fetch`. */
export type HostAbortSignal = typeof globalThis extends { AbortSignal: { prototype: infer S } }
  ? S
  : AbortSignalLike;

export interface Controller {
  signal: HostAbortSignal;
  abort(reason: unknown): void;
}

declare const AbortController: (new () => Controller) | undefined;

export function createController(): Controller {
  if (typeof AbortController === "function") return new AbortController();
  // XS has no AbortController, so there this small one stands in.
  let listeners: (() => void)[] = [];
  const signal: Writable<AbortSignalLike> = {
    aborted: false,
    addEventListener: (_: string, listener: () => void): unknown => listeners.push(listener),
    removeEventListener: (_: string, listener: () => void): void => {
      listeners = listeners.filter((other) => other !== listener);
    },
  };
  return {
    signal,
    abort(reason: unknown): void {
      signal.aborted = true;
      signal.reason = reason;
      for (const listener of listeners) listener();
    },
  };
}
