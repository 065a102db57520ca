import type { Scheduler } from "./scheduler";

/**
 * Binds a scheduler's methods to it, so that `const { sleep } = timers` works. It returns its argument. The adapters
 * for boards leave this out, since each bound method takes memory.
 */
export function withBoundMethods<S extends Scheduler>(timers: S): S {
  // Each method is looked up at each call, so that a spy on the prototype still sees it.
  const shared: Scheduler = Object.getPrototypeOf(timers);
  const bound: Omit<Scheduler, "clock" | "size" | "_engine"> = {
    now: () => shared.now.call(timers),
    after: (ms, fn, options) => shared.after.call(timers, ms, fn, options),
    at: (timeMs, fn, options) => shared.at.call(timers, timeMs, fn, options),
    every: (ms, fn, options) => shared.every.call(timers, ms, fn, options),
    task: (fn, options) => shared.task.call(timers, fn, options),
    sleep: (ms, options) => shared.sleep.call(timers, ms, options),
    tick: () => shared.tick.call(timers),
    cancelAll: () => shared.cancelAll.call(timers),
    close: () => shared.close.call(timers),
  };
  return Object.assign(timers, bound);
}
