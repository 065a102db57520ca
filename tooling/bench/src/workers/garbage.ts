import { setTimeout as sleep } from "node:timers/promises";
import { serve } from "./job";
import { type TimekeeperName, timekeepers } from "./timekeepers";

export interface GarbageJob {
  contender: TimekeeperName;
}

/** V8 boxes every number until it has optimised the code, which takes some thousands of runs. */
const WARM_UP_MS = 15_000;

// The young generation is large enough here that nothing is collected meanwhile.
await serve(async ({ contender }: GarbageJob) => {
  let runs = 0;
  timekeepers[contender].every(1, () => void runs++);
  await sleep(WARM_UP_MS);
  gc?.();
  const before = { runs, bytes: process.memoryUsage().heapUsed };
  const perRun = (total: number, from: number): number => total / (runs - from);
  await sleep(2000);
  const bytes = perRun(process.memoryUsage().heapUsed - before.bytes, before.runs);
  // Later, so that the collection above has finished its work on other threads.
  const later = { runs, cpu: process.cpuUsage() };
  await sleep(2000);
  const { user, system } = process.cpuUsage(later.cpu);
  return { bytes, cpu: perRun(user + system, later.runs) };
});
