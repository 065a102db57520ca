import type { Timers } from "./timers";

/** The part of an `AbortSignal` that is read. */
export interface Signal {
  /** Whether it has aborted. */
  readonly aborted: boolean;
  /** Why it has. */
  readonly reason?: unknown;
}

/** The options of `node:timers/promises`. */
export interface PromiseOptions {
  /** Ends the wait with an AbortError, whose `cause` is the signal's reason. */
  signal?: Signal | undefined;
  /** `false` lets the process end during the wait. */
  ref?: boolean | undefined;
}

/** The functions of `node:timers/promises` that wait for a time. */
export interface PromiseTimers {
  /** Resolves with `value` after `delay` milliseconds, and never sooner. */
  setTimeout<T = void>(delay?: number, value?: T, options?: PromiseOptions): Promise<T>;
  /**
   * Yields `value` every `delay` milliseconds, without drift. Runs that come while the loop is busy are yielded
   * afterwards.
   */
  setInterval<T = void>(delay?: number, value?: T, options?: PromiseOptions): AsyncIterableIterator<T>;
}

/** What the host supplies for the promise timers. */
export interface PromisesHost {
  /** The host's own functions. They get every call that has a bad argument, and so refuse it in their own words. */
  promises: PromiseTimers;
  /** From `node:events`. Another listener cannot stop the event from reaching one that it adds. */
  addAbortListener(signal: never, listener: () => void): Disposable;
}

class AbortError extends Error {
  readonly code: string = "ABORT_ERR";
  override readonly name: string = "AbortError";

  constructor(signal: Signal) {
    super("The operation was aborted", { cause: signal.reason });
  }
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function areValid(delay: unknown, options: PromiseOptions): boolean {
  if (!isObject(options) || Array.isArray(options)) return false;
  const { signal, ref = true } = options;
  return (
    (delay === undefined || typeof delay === "number") &&
    (signal === undefined || (isObject(signal) && "aborted" in signal)) &&
    typeof ref === "boolean"
  );
}

/** Builds the promise timers on the four callback functions. */
export function createPromiseTimers(timers: Timers, host: PromisesHost): PromiseTimers {
  const { setTimeout: hostTimeout, setInterval: hostInterval } = host.promises;

  function setTimeout<T = void>(delay?: number, value?: T, options: PromiseOptions = {}): Promise<T> {
    if (!areValid(delay, options)) return hostTimeout(delay, value, options);
    const { signal, ref = true } = options;
    if (signal?.aborted) return Promise.reject(new AbortError(signal));
    let listener: Disposable | undefined;
    const wait = new Promise<T>((resolve, reject): void => {
      const timer = timers.setTimeout(resolve, delay, value);
      if (!ref) timer.unref();
      if (!signal) return;
      listener = host.addAbortListener(signal as never, (): void => {
        timer.close();
        reject(new AbortError(signal));
      });
    });
    return signal ? wait.finally((): void => listener?.[Symbol.dispose]()) : wait;
  }

  async function* setInterval<T = void>(
    delay?: number,
    value?: T,
    options: PromiseOptions = {},
  ): AsyncIterableIterator<T> {
    if (!areValid(delay, options)) return yield* hostInterval(delay, value, options);
    const { signal, ref = true } = options;
    if (signal?.aborted) throw new AbortError(signal);
    let owed = 0;
    let resume: (() => void) | undefined;
    const wake = (): void => {
      resume?.();
      resume = undefined;
    };
    const timer = timers.setInterval((): void => {
      owed++;
      wake();
    }, delay);
    if (!ref) timer.unref();
    let listener: Disposable | undefined;
    try {
      listener =
        signal &&
        host.addAbortListener(signal as never, (): void => {
          timer.close();
          wake();
        });
      for (;;) {
        for (; owed > 0; owed--) yield value as T;
        if (signal?.aborted) throw new AbortError(signal);
        await new Promise<void>((resolve): void => {
          resume = resolve;
        });
      }
    } finally {
      timer.close();
      listener?.[Symbol.dispose]();
    }
  }

  return { setTimeout, setInterval };
}
