import { type NamedDriver, Scheduler, type SchedulerOptions } from "@tickwork/core";
import { clock } from "./clock";

export * from "@tickwork/core";
export { clock };

/**
 * Makes a scheduler of your own, on the same clock as {@link timers}. An error that reaches the host aborts an XS
 * app, so give it `onError` to survive one.
 *
 * @example
 * ```js moddable
 * import { createScheduler } from "@tickwork/moddable";
 *
 * const timers = createScheduler({ onError: (error) => trace(`${error}\n`) });
 * timers.every(500, (timer) => trace(`run ${timer.runs}\n`));
 * ```
 */
export function createScheduler(options?: SchedulerOptions): Scheduler<NamedDriver> {
  return new Scheduler(clock, options);
}

/**
 * A ready scheduler. It holds one of the SDK's `Timer`s while it has a deadline, and none otherwise. That counts
 * whole milliseconds, so a wait is rounded up to at least one, but a series keeps its phase.
 */
export const timers: Scheduler<NamedDriver> = /* @__PURE__ */ createScheduler();
