import { Scheduler } from "@tickwork/core";
import { createTimeoutDriver } from "@tickwork/core/host";

/** A scheduler on the host's `setTimeout`. This package imports no adapter. */
export const liveTimers: Scheduler = new Scheduler(
  createTimeoutDriver<NodeJS.Timeout>({
    name: "setTimeout",
    resolution: 0.001,
    maxDelay: 2 ** 31 - 1,
    micros: () => performance.now() * 1000,
    start: setTimeout,
    stop: clearTimeout,
  }),
);
