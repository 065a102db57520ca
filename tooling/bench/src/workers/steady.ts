import { setTimeout as sleep } from "node:timers/promises";
import { summarize } from "@tickwork/jitter/statistics";
import { serve } from "./job";
import { processorMs } from "./processor-time";
import { type Contender, contenders, makeDelays } from "./workload";

export interface SteadyJob {
  contender: Contender;
  size: number;
}

const LONGEST_MS = 1000;
const WARM_UP_MS = 3000;
const SECONDS = 3;
const SAMPLES = 4096;

// Each timer sets another when it fires, so deadlines fall at any moment, as a server's do.
await serve(async ({ contender, size }: SteadyJob) => {
  const { set } = contenders[contender];
  const delays = makeDelays(65_536, "mixed", LONGEST_MS);
  const latestErrors = new Float64Array(SAMPLES);
  let runs = 0;
  const startChain = (): void => {
    const chain = { due: performance.now() };
    const next = (): void => {
      const now = performance.now();
      const ms = delays[runs % delays.length] as number;
      latestErrors[runs++ % SAMPLES] = (now - chain.due) * 1000;
      chain.due = now + ms;
      set(ms, next);
    };
    next();
  };
  for (let index = 0; index < size; index++) startChain();

  await sleep(WARM_UP_MS);
  const before = { runs, ms: performance.now(), processorMs: processorMs() };
  await sleep(SECONDS * 1000);
  const usedMs = processorMs() - before.processorMs;
  const ms = performance.now() - before.ms;
  return {
    median: summarize(latestErrors).median,
    runs: ((runs - before.runs) * 1000) / ms,
    cpu: (100 * usedMs) / ms,
  };
});
