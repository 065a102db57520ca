import { type Api, runSuite } from "@tickwork/conformance";

export interface SuiteJob {
  /** Added to the options of every scheduler in a live case, the ready one included. */
  options?: object | undefined;
}

const CASE_LIMIT_MS = 60_000;

/** Prints the driver's name, and then the suite's TAP. */
export async function main(api: Api, job: SuiteJob, print: (line: string) => void): Promise<void> {
  const createScheduler: Api["createScheduler"] = (options) =>
    api.createScheduler({ ...options, ...job.options });
  // After a wake-up, by which time a driver knows whether it works.
  const probe = createScheduler();
  await probe.sleep(1);
  print(`# driver ${probe.clock.name}`);
  probe.close();

  const watchdog = (expire: () => void): (() => void) => {
    const timeout = setTimeout(expire, CASE_LIMIT_MS);
    return (): void => clearTimeout(timeout);
  };
  const timers = job.options ? createScheduler() : api.timers;
  const clock = job.options ? timers.clock : api.clock;
  await runSuite({ ...api, createScheduler, timers, clock }, { print, watchdog });
}
