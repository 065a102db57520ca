import { BUILD } from "../build";
import { refuse } from "../check";
import type { Engine } from "../scheduler/engine";
import type { Scheduler } from "../scheduler/scheduler";

/** Checks a scheduler, and gives its insides. One from another version has none, but its public methods work. */
export function checkScheduler(timers: Scheduler): Engine | undefined {
  if (typeof timers?.after !== "function") refuse(TypeError, "timers", "a Scheduler", timers);
  return timers._engine?._build === BUILD ? timers._engine : undefined;
}

/** The same, for a helper that cannot do without the insides. */
export function checkOwnScheduler(timers: Scheduler): Engine {
  const wanted = "a Scheduler from the same version of Tickwork as this helper";
  return checkScheduler(timers) ?? refuse(TypeError, "timers", wanted, timers);
}
