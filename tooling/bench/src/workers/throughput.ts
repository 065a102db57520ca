import { serve } from "./job";
import { processorMs } from "./processor-time";
import {
  block,
  type Contender,
  contenders,
  type Delays,
  doNothing,
  makeDelays,
  makeOrders,
  nextTurn,
} from "./workload";

export interface ThroughputJob {
  contender: Contender;
  life: "cancel" | "fire";
  size: number;
  delays: Delays;
}

/** Nanoseconds of processor time for each timer. */
type Costs = Record<string, number>;

const LONGEST_CANCELLED_MS = 1000;
const LONGEST_FIRED_MS = 100;

/** The mean of the rounds after a warm-up, so that garbage collection is counted. */
async function meanOfRounds(size: number, rounds: number, round: () => Promise<Costs>): Promise<Costs> {
  for (let warmUp = 0; warmUp < Math.ceil(rounds / 3); warmUp++) await round();
  const total: Costs = {};
  for (let index = 0; index < rounds; index++) {
    for (const [phase, ms] of Object.entries(await round())) {
      total[phase] = (total[phase] ?? 0) + (ms * 1e6) / size / rounds;
    }
  }
  return { ...total, life: Object.values(total).reduce((sum, cost) => sum + cost) };
}

function setRestartCancel({ contender, size, delays }: ThroughputJob): Promise<Costs> {
  const { set, restart, cancel } = contenders[contender];
  const ms = makeDelays(size, delays, LONGEST_CANCELLED_MS);
  const [restarts, cancels] = makeOrders(size);
  const handles = new Array<unknown>(size);
  const setAll = (): void => {
    for (let index = 0; index < size; index++) handles[index] = set(ms[index] as number, doNothing);
  };
  const each = (order: Int32Array, act: (handle: unknown) => void): void => {
    for (let index = 0; index < size; index++) act(handles[order[index] as number]);
  };
  return meanOfRounds(size, Math.max(2, 1e6 / size), async () => {
    await nextTurn();
    const start = processorMs();
    setAll();
    const allSet = processorMs();
    each(restarts, restart);
    const allRestarted = processorMs();
    each(cancels, cancel);
    const end = processorMs();
    handles.fill(undefined);
    return { set: allSet - start, restart: allRestarted - allSet, cancel: end - allRestarted };
  });
}

/**
 * Everything falls due while the thread is held, so that the time is all work and no waiting. The loop turns
 * once before that, as part of `set`, because V8 collects garbage then and real timers live through it.
 */
function setFire({ contender, size, delays }: ThroughputJob): Promise<Costs> {
  const { set } = contenders[contender];
  // Long enough that none is due by that turn.
  const leadMs = Math.ceil(20 + size / 1000);
  const ms = makeDelays(size, delays, LONGEST_FIRED_MS).map((delay) => delay + leadMs);
  let left = 0;
  let finish: (end: number) => void;
  const fired = (): void => {
    if (--left === 0) finish(processorMs());
  };
  const setAll = (): void => {
    for (let index = 0; index < size; index++) set(ms[index] as number, fired);
  };
  return meanOfRounds(size, Math.min(12, Math.max(2, 6e5 / size)), async () => {
    await nextTurn();
    const end = new Promise<number>((resolve) => {
      finish = resolve;
    });
    left = size;
    const start = processorMs();
    setAll();
    await nextTurn();
    const allSet = processorMs();
    block(leadMs + LONGEST_FIRED_MS + 2);
    const allDue = processorMs();
    return { set: allSet - start, fire: (await end) - allDue };
  });
}

/** One call is too short to time alone, so set and cancel are timed together. */
function aloneCancelled({ contender, delays }: ThroughputJob): Promise<Costs> {
  const { set, restart, cancel } = contenders[contender];
  const ms = makeDelays(100_000, delays, LONGEST_CANCELLED_MS);
  return meanOfRounds(ms.length, 6, async () => {
    await nextTurn();
    const start = processorMs();
    for (const delay of ms) {
      const handle = set(delay, doNothing);
      restart(handle);
      cancel(handle);
    }
    return { life: processorMs() - start };
  });
}

/** Each timer sets the next. */
function aloneFired({ contender, delays }: ThroughputJob): Promise<Costs> {
  const { set } = contenders[contender];
  const ms = delays === "mixed" ? makeDelays(400, delays, 2) : makeDelays(600, delays, 1);
  return meanOfRounds(ms.length, 3, async () => {
    const start = processorMs();
    await new Promise<void>((resolve) => {
      let index = 0;
      const next = (): void => void (index < ms.length ? set(ms[index++] as number, next) : resolve());
      next();
    });
    return { life: processorMs() - start };
  });
}

await serve((job: ThroughputJob) => {
  if (job.size === 1) return job.life === "cancel" ? aloneCancelled(job) : aloneFired(job);
  return job.life === "cancel" ? setRestartCancel(job) : setFire(job);
});
