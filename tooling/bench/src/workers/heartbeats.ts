import { setTimeout as sleep } from "node:timers/promises";
import { type Crowd, startCrowd } from "./crowd";
import { serve } from "./job";
import { processorMs } from "./processor-time";
import type { Contender } from "./workload";

export interface HeartbeatsJob extends Crowd {
  contender: Contender;
}

const WARM_UP_MS = 1000;
const MEASURED_MS = 2000;

await serve(async ({ contender, ...crowd }: HeartbeatsJob) => {
  let runs = 0;
  startCrowd(contender, crowd, () => void runs++);
  await sleep(WARM_UP_MS);
  runs = 0;
  const before = { ms: performance.now(), processorMs: processorMs() };
  await sleep(MEASURED_MS);
  const usedMs = processorMs() - before.processorMs;
  const ms = performance.now() - before.ms;
  return { runs: (runs * 1000) / ms, cpu: (100 * usedMs) / ms, run: (usedMs * 1000) / runs };
});
