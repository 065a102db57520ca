import { type NamedDriver, Scheduler, type SchedulerOptions } from "@tickwork/core";
import { checkFlags, checkOptions, withBoundMethods, withLookahead } from "@tickwork/core/host";
import type { DriverOptions } from "./drivers";
import { addonLoader, drivers } from "./this-thread";
import { applyPriority, type ThreadPriority } from "./thread-priority";

export * from "@tickwork/core";

export type { ThreadPriority };

/** The options of `createScheduler`. */
export interface CreateSchedulerOptions extends SchedulerOptions, DriverOptions {
  /**
   * Puts the clock this many milliseconds ahead of `timers.now()`, so each callback comes that long before `timer.due`,
   * in time for an output's `send(data, timer.due)`. A shorter stall misses no run.
   * It is 0 by default, and excludes `countSuspend`.
   */
  lookahead?: number | undefined;
}

/** `process.hrtime`, as a driver. On Linux it stands still while the machine is suspended. */
export const clock: NamedDriver = /* @__PURE__ */ drivers.forOptions({});

/**
 * A ready scheduler: on the system's timer where the addon can be used, and on setTimeout elsewhere. It never spins.
 */
export const timers: Scheduler<NamedDriver> = /* @__PURE__ */ withBoundMethods(
  /* @__PURE__ */ new Scheduler(clock),
);

/**
 * Makes a scheduler of your own. It holds nothing while it has no timer, so it can be dropped without `close()`.
 *
 * @example
 * ```ts
 * import { createScheduler } from "@tickwork/node";
 *
 * const precise = createScheduler({ precise: true });
 * precise.every(1, (timer) => console.log(precise.now() - timer.due, "ms late"), { count: 3 });
 * ```
 */
export function createScheduler(options?: CreateSchedulerOptions): Scheduler<NamedDriver> {
  const checked = checkFlags(checkOptions(options), ["precise", "countSuspend", "native", "keepContext"]);
  return withBoundMethods(new Scheduler(withLookahead(drivers.forOptions(checked), checked), checked));
}

/**
 * Has the system run the calling thread sooner when it wakes. Threads and processes that it starts do not inherit that,
 * except for `"high"` under a negative niceness. `"high"` needs no privilege. On Linux, `"realtime"` lets a busy thread
 * starve everything else on its core. `"normal"` puts back what the thread had before either. No level lowers a
 * priority that the process was given.
 *
 * It needs the addon, and throws, with the reason, where a level cannot be had.
 *
 * @example
 * ```ts
 * import { setThreadPriority } from "@tickwork/node";
 *
 * try {
 *   setThreadPriority("high");
 * } catch (error) {
 *   console.log(`Staying at normal priority: ${error}`);
 * }
 * ```
 */
export function setThreadPriority(level: ThreadPriority): void {
  applyPriority(addonLoader, level);
}
