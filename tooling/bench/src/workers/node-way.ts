// What a program writes in place of Tickwork's helpers when it has only Node.

export function limitPromise<Value>(
  ms: number,
  work: Promise<Value>,
  limit?: AbortController,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    const timeout = setTimeout(() => {
      const error = new Error(`timed out after ${ms} ms`);
      limit?.abort(error);
      reject(error);
    }, ms);
    work.then(
      (value) => {
        clearTimeout(timeout);
        resolve(value);
      },
      (error) => {
        clearTimeout(timeout);
        reject(error);
      },
    );
  });
}

export function limitWork<Value>(ms: number, work: (signal: AbortSignal) => Promise<Value>): Promise<Value> {
  const limit = new AbortController();
  return limitPromise(ms, work(limit.signal), limit);
}

export function debounceByRefresh<Args extends unknown[]>(
  ms: number,
  fn: (...args: Args) => void,
): (...args: Args) => void {
  let timeout: NodeJS.Timeout | undefined;
  let latest: Args;
  const call = (): void => fn(...latest);
  return (...args) => {
    latest = args;
    if (timeout) timeout.refresh();
    else timeout = setTimeout(call, ms);
  };
}

export function repeatTimeout(firstMs: number, step: () => number | undefined): void {
  const run = (): void => {
    const ms = step();
    if (ms !== undefined) setTimeout(run, ms);
  };
  setTimeout(run, firstMs);
}

export function abortableTimeout(ms: number, fn: () => void, signal: AbortSignal): void {
  signal.throwIfAborted();
  const cancel = (): void => clearTimeout(timeout);
  const timeout = setTimeout(() => {
    signal.removeEventListener("abort", cancel);
    fn();
  }, ms);
  signal.addEventListener("abort", cancel);
}
