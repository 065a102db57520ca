import type { Core } from "./load-core";
import { trace } from "./trace";

/** An unknown option is ignored, so a core has an option only if it reads it. */
function spy(option: string): string {
  return `{ get ${option}() { log("found") } }`;
}

/** For each feature that some release lacks, a statement that logs "found" on a core which has it. */
const PROBES: Record<string, string> = {
  watchSignal: `watchSignal && log("found")`,
  atDate: `atDate && log("found")`,
  everyAligned: `everyAligned && log("found")`,
  wallDue: `everyAligned(timers, 1, fn(1), { now }).due && log("found")`,
  pending: `debounce(timers, 1, fn(1)).pending && log("found")`,
  tolerance: `new Scheduler(clock, ${spy("tolerance")})`,
  crowd: `addCrowd(new Scheduler(Object.setPrototypeOf(${spy("sharesWakes")}, clock)))`,
  delay: `timers.every(1, fn(1), ${spy("delay")})`,
  from: `timers.task(fn(1), ${spy("from")})`,
  helperSignal: `withTimeout(timers, 1, fn(1), ${spy("signal")})`,
  throttleLeading: `throttle(timers, 1, fn(1), ${spy("leading")})`,
  trailing: `debounce(timers, 1, fn(1), ${spy("trailing")})`,
  overlap: `debounce(timers, 1, fn(1), ${spy("overlap")})`,
};

/** The features that a core does not have. */
export async function findLacking(core: Core): Promise<string[]> {
  const lacking: string[] = [];
  for (const [feature, probe] of Object.entries(PROBES)) {
    const lines = await trace(core, `timers = new Scheduler(clock)\n${probe}`);
    if (!lines.some((line) => line.endsWith("found"))) lacking.push(feature);
  }
  return lacking;
}
