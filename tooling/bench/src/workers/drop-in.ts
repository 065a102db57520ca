// Programs that know only the global timers. The drop-in contender runs them with `--import`.
import { serve } from "./job";
import { processorMs } from "./processor-time";
import { type Delays, doNothing, makeDelays, makeOrders, nextTurn } from "./workload";

export type DropInJob =
  { kind: "frames" | "chain" } | { kind: "batch" | "steady"; delays: Delays; isShuffled: boolean };

const FRAME_MS = 1000 / 60;
const MINUTE_MS = 60_000;
const WAITS = 2000;
const PENDING = 100_000;
const ROUNDS = 20;

/** The runs of a minute. For a timer that keeps its phase, a period with no run is one that a stall skipped. */
function frames(): Promise<object> {
  return new Promise((resolve) => {
    const start = performance.now();
    let runs = 0;
    let skipped = 0;
    let lastPeriod = 0;
    setInterval(() => {
      const elapsed = performance.now() - start;
      const period = Math.floor(elapsed / FRAME_MS);
      skipped += Math.max(0, period - lastPeriod - 1);
      lastPeriod = period;
      if (elapsed < MINUTE_MS + FRAME_MS / 2) runs++;
      else resolve({ runs, surplus: runs - Math.round(MINUTE_MS / FRAME_MS), skipped });
    }, FRAME_MS);
  });
}

/** How late each of a chain of 1 ms waits is, in microseconds. */
async function chain(): Promise<object> {
  const errors: number[] = [];
  const before = processorMs();
  await new Promise<void>((resolve) => {
    let start = 0;
    const wait = (): void => {
      start = performance.now();
      setTimeout(measure, 1);
    };
    const measure = (): void =>
      errors.push((performance.now() - start - 1) * 1000) < WAITS ? wait() : resolve();
    wait();
  });
  return { errors, cpu: ((processorMs() - before) * 1000) / WAITS };
}

/** Nanoseconds of processor time for one set and one clear, as the mean of the rounds after a warm-up. */
async function setAndClear(isSteady: boolean, delays: Delays, isShuffled: boolean): Promise<object> {
  // Steady timers outlast the measurement.
  const ms = makeDelays(PENDING, delays, 1000).map((delay) => (isSteady ? delay + MINUTE_MS : delay));
  const order = isShuffled ? makeOrders(PENDING)[0] : ms.map((_, index) => index);
  const handles = new Array<NodeJS.Timeout | undefined>(PENDING);
  const setAll = (): void => {
    for (let index = 0; index < PENDING; index++) handles[index] = setTimeout(doNothing, ms[index]);
  };
  const clearAll = (): void => {
    for (let index = 0; index < PENDING; index++) clearTimeout(handles[order[index] as number]);
    handles.fill(undefined);
  };
  const replaceAll = (): void => {
    for (let index = 0; index < PENDING; index++) {
      clearTimeout(handles[order[index] as number]);
      handles[order[index] as number] = setTimeout(doNothing, ms[index]);
    }
  };

  if (isSteady) setAll();
  let start = 0;
  for (let round = -ROUNDS / 4; round < ROUNDS; round++) {
    if (round === 0) start = processorMs();
    for (const phase of isSteady ? [replaceAll] : [setAll, clearAll]) phase();
    await nextTurn();
  }
  return { cost: ((processorMs() - start) * 1e6) / PENDING / ROUNDS };
}

await serve((job: DropInJob) => {
  if ("delays" in job) return setAndClear(job.kind === "steady", job.delays, job.isShuffled);
  return job.kind === "frames" ? frames() : chain();
});
