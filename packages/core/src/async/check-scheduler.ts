import { refuse } from "../check";
import type { Scheduler } from "../scheduler/scheduler";

export function checkScheduler(timers: Scheduler): void {
  if (typeof timers?.after !== "function") refuse(TypeError, "timers", "a Scheduler", timers);
}
