import { type CallName, equivalents } from "./equivalents";
import { serve } from "./job";
import { processorMs } from "./processor-time";
import { type Contender, doNothing, nextTurn } from "./workload";

export interface CallsJob {
  contender: Contender;
  call: CallName;
}

const WARM_UP_MS = 400;
const MEASURED_MS = 900;

await serve(async ({ contender, call }: CallsJob) => {
  const round = equivalents[call][contender];
  const nanosecondsEach = async (forMs: number): Promise<number> => {
    const before = { ms: performance.now(), processorMs: processorMs() };
    let calls = 0;
    while (performance.now() - before.ms < forMs) {
      calls += await round();
      await nextTurn();
    }
    return ((processorMs() - before.processorMs) * 1e6) / calls;
  };
  // Timers with `ref: false` do not hold the process.
  setInterval(doNothing, 60_000);
  await nanosecondsEach(WARM_UP_MS);
  return { call: await nanosecondsEach(MEASURED_MS) };
});
