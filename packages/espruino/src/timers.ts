import { Scheduler, type SchedulerOptions } from "@tickwork/core";
import { clock, type EspruinoClock } from "./clock";

export { clock };

/**
 * Makes a scheduler of your own, on the same clock as {@link timers}.
 *
 * @example
 * ```js espruino
 * /// <reference types="@tickwork/espruino/types" />
 * const timers = require("tickwork").createScheduler({ tolerance: 5000 });
 *
 * timers.every(60000, () => print(E.getTemperature()));
 * ```
 */
export function createScheduler(options?: SchedulerOptions): Scheduler<EspruinoClock> {
  return new Scheduler(clock, options);
}

/**
 * A ready scheduler. It holds one `setTimeout` while a timer is running, and none otherwise.
 *
 * @example
 * ```js espruino
 * /// <reference types="@tickwork/espruino/types" />
 * const timers = require("tickwork").timers;
 *
 * timers.every(500, (timer) => print(timer.runs));
 * ```
 */
export const timers: Scheduler<EspruinoClock> = /* @__PURE__ */ createScheduler();
