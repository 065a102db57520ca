import type { NamedDriver } from "@tickwork/core";
import { createTimeoutDriver, type TimeoutHost } from "@tickwork/core/host";
import { clockResolution, monotonicMicros, suspendClock } from "./clocks";
import { realTimeouts } from "./fakes";
import { isBrowser, nextTask, raise } from "./next-task";
import { postTaskWaits, type StartWait, timeoutWait, unclamped, type Wait, yielding } from "./waits";

export interface PageOptions {
  /**
   * Through the last millisecond or so of a wait, yields to the page over and over instead of sleeping. The page stays
   * responsive, but a period of about 1 ms keeps a core busy. It gains less in WebKit, where a yield is slow.
   */
  precise?: boolean | undefined;
  /** Whether time goes on while the machine sleeps. By default that depends on the system. */
  countSuspend?: boolean | undefined;
  /** `false` forces the `setTimeout` driver. `true` throws if there is no `scheduler.postTask`. */
  native?: boolean | undefined;
}

export interface NamedWaits {
  name: string;
  start: StartWait;
}

const LONGEST_TIMEOUT = 2 ** 31 - 1;
/** A timeout may stand still while the machine sleeps. With `countSuspend`, waits are split at this length. */
const LONGEST_ACROSS_SUSPEND = 1000;

/** The best way to wait that this thread has. */
function plainWaits(mayPostTask: boolean): NamedWaits {
  if (!isBrowser()) return { name: "setTimeout", start: timeoutWait };
  const postTask = mayPostTask && postTaskWaits();
  return postTask
    ? { name: "postTask", start: postTask }
    : { name: "setTimeout", start: unclamped(nextTask) };
}

/** The best way to wait that the options allow. */
export function pageWaits({ precise, native }: PageOptions): NamedWaits {
  const { name, start } = plainWaits(native !== false);
  if (native && name !== "postTask")
    throw new Error("native is true, but there is no scheduler.postTask here");
  // A server can yield only through a timeout, which is no finer than the wait that it would replace.
  return { name, start: precise && isBrowser() ? yielding(start) : start };
}

function plainHost(waits: NamedWaits): TimeoutHost<Wait> {
  // This remembers the host's functions now, before anything can replace them.
  realTimeouts();
  return {
    ...waits,
    resolution: clockResolution(),
    sharesWakes: true,
    maxDelay: LONGEST_TIMEOUT,
    micros: monotonicMicros,
    stop: (wait: Wait): void => wait.stop(),
    keepAlive: (wait: Wait, keep: boolean): void => wait.keepAlive?.(keep),
    raise,
  };
}

/** The same as `createPageDriver({})`, but a bundle that has only this leaves out the code for the options. */
export function createPlainPageDriver(): NamedDriver {
  return createTimeoutDriver(plainHost(plainWaits(true)));
}

/** A driver on the timers of this thread, or else on `waits`. */
export function createPageDriver(options: PageOptions, waits = pageWaits(options)): NamedDriver {
  return createTimeoutDriver({
    ...plainHost(waits),
    sharesWakes: !options.precise,
    ...(options.countSuspend && { maxDelay: LONGEST_ACROSS_SUSPEND, micros: suspendClock() }),
  });
}
