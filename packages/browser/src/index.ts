import { type NamedDriver, Scheduler } from "@tickwork/core";
import { withBoundMethods } from "@tickwork/core/host";
import { withTimerMirror } from "./fakes";
import { defaultDriver } from "./shared-drivers";

export * from "@tickwork/core";
export { type CreateSchedulerOptions, createScheduler } from "./create-scheduler";
export { type RunFramesOptions, runFrames } from "./run-frames";

/** `performance.now`, as a driver. Whether it counts system sleep depends on the system. */
export const clock: NamedDriver = /* @__PURE__ */ defaultDriver();

/** A ready scheduler, free of the 4 ms clamp on nested timeouts. It never spins. */
export const timers: Scheduler<NamedDriver> = /* @__PURE__ */ withBoundMethods(
  /* @__PURE__ */ new Scheduler(/* @__PURE__ */ withTimerMirror(clock)),
);
