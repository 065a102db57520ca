import { type NamedDriver, Scheduler, type SchedulerOptions } from "@tickwork/core";
import { checkFlags, checkOptions, withBoundMethods, withLookahead } from "@tickwork/core/host";
import { createDrivers, type DriverOptions } from "./drivers";

export * from "@tickwork/core";

/** The options of `createScheduler`. */
export interface CreateSchedulerOptions extends SchedulerOptions, DriverOptions {
  /**
   * Puts the clock this many milliseconds ahead of `timers.now()`, so each callback comes that long before `timer.due`,
   * in time to hand its work to something that keeps time itself. A shorter stall misses no run.
   * It is 0 by default, and excludes `countSuspend`.
   */
  lookahead?: number | undefined;
}

const driverFor = /* @__PURE__ */ createDrivers();

/** `performance.now`, as a driver. On Linux it stands still while the machine is suspended. */
export const clock: NamedDriver = /* @__PURE__ */ driverFor({});

/** A ready scheduler: on timerfd where FFI is already granted on Linux, and on setTimeout elsewhere. */
export const timers: Scheduler<NamedDriver> = /* @__PURE__ */ withBoundMethods(
  /* @__PURE__ */ new Scheduler(clock),
);

/**
 * Makes a scheduler of your own. It holds nothing while it has no timer, so it can be dropped without `close()`.
 *
 * @example
 * ```ts deno
 * import { createScheduler } from "@tickwork/deno";
 *
 * const precise = createScheduler({ precise: true });
 * await precise.sleep(0.5);
 * ```
 */
export function createScheduler(options?: CreateSchedulerOptions): Scheduler<NamedDriver> {
  const checked = checkFlags(checkOptions(options), ["precise", "countSuspend", "native", "keepContext"]);
  return withBoundMethods(new Scheduler(withLookahead(driverFor(checked), checked), checked));
}
