import { type Api, runSuite } from "@tickwork/conformance";

export interface SuiteJob {
  /** Added to the options of every scheduler in a live case, the ready one included. */
  options?: object | undefined;
  /** Adds a running AudioContext to those options. */
  hasAudio?: boolean | undefined;
}

declare const AudioContext: new () => { resume(): Promise<void> };

const CASE_LIMIT_MS = 60_000;

/** Prints the driver's name, and then the suite's TAP. */
export async function main(api: Api, job: SuiteJob, print: (line: string) => void): Promise<void> {
  const audio = job.hasAudio ? new AudioContext() : undefined;
  await audio?.resume();
  const added = audio ? { ...job.options, audio } : job.options;
  const createScheduler: Api["createScheduler"] = (options) => api.createScheduler({ ...options, ...added });
  // After a wake-up, by which time a driver knows whether it works.
  const probe = createScheduler();
  await probe.sleep(1);
  print(`# driver ${probe.clock.name}`);
  probe.close();

  const watchdog = (expire: () => void): (() => void) => {
    const timeout = setTimeout(expire, CASE_LIMIT_MS);
    return (): void => clearTimeout(timeout);
  };
  const timers = added ? createScheduler() : api.timers;
  const clock = added ? timers.clock : api.clock;
  await runSuite({ ...api, createScheduler, timers, clock }, { print, watchdog });
}
