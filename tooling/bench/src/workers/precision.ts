import { type Crowd, startCrowd } from "./crowd";
import { serve } from "./job";
import { micros, type Timekeeper, type TimekeeperName, timekeepers } from "./timekeepers";
import { doNothing } from "./workload";

export interface PrecisionJob {
  contender: TimekeeperName;
  kind: "series" | "waits";
  periodMs: number;
  seconds: number;
  /** Other series that run meanwhile: on setInterval beside Node, and otherwise on the shared `timers`. */
  crowd?: Crowd;
}

/** Errors in microseconds, and processor time as a percentage of one core. */
export interface Samples {
  errors: number[];
  cpu: number;
  /** How far the last run of a series was from `start + runs × period`. */
  drift?: number;
}

const WARM_UP_SECONDS = 0.5;

function measure(timekeeper: Timekeeper, { kind, periodMs, seconds }: PrecisionJob): Promise<Samples> {
  const period = periodMs * 1000;
  // A contender that runs early fits more runs in.
  const errors = new Float64Array(Math.ceil((2 * seconds * 1e6) / period));
  const moment = { start: 0, from: 0 };
  const cpuBefore = process.cpuUsage();
  let runs = 0;
  let stop: (() => void) | undefined;

  return new Promise((resolve) => {
    const ran = (): void => {
      const now = micros();
      const onGrid = kind === "series" && !timekeeper.isRelative;
      errors[runs++] = now - (onGrid ? moment.start + runs * period : moment.from + period);
      moment.from = now;
      if (now - moment.start < seconds * 1e6 && runs < errors.length) {
        if (kind === "waits") timekeeper.after?.(periodMs, ran);
        return;
      }
      const { user, system } = process.cpuUsage(cpuBefore);
      const cpu = (100 * (user + system)) / (now - moment.start);
      stop?.();
      resolve({ errors: [...errors.subarray(0, runs)], cpu, drift: now - moment.start - runs * period });
    };
    if (kind === "series") {
      const series = timekeeper.every(periodMs, ran);
      stop = series.stop;
      moment.start = series.start;
    } else {
      moment.start = micros();
      timekeeper.after?.(periodMs, ran);
    }
    moment.from = moment.start;
  });
}

await serve(async (job: PrecisionJob) => {
  if (job.crowd) startCrowd(job.contender === "Node" ? "Node" : "Tickwork", job.crowd, doNothing);
  await measure(timekeepers[job.contender], { ...job, seconds: WARM_UP_SECONDS });
  return measure(timekeepers[job.contender], job);
});
