import { BUILD } from "../build";
import { refuse } from "../check";
import type { Engine } from "../scheduler/engine";
import type { Scheduler } from "../scheduler/scheduler";

/** Checks a scheduler, and returns its private engine. For another version's scheduler it returns undefined. */
export function checkScheduler(timers: Scheduler): Engine | undefined {
  if (typeof timers?.after !== "function") refuse(TypeError, "timers", "a Scheduler", timers);
  return timers._engine?._build === BUILD ? timers._engine : undefined;
}

/** The same, but it refuses another version's scheduler. It is for a helper that needs the engine. */
export function checkOwnScheduler(timers: Scheduler): Engine {
  const wanted = "a Scheduler from the same version of Tickwork as this helper";
  return checkScheduler(timers) ?? refuse(TypeError, "timers", wanted, timers);
}
