import type { NamedDriver } from "@tickwork/core";
import { createPreciseDriver, followFakeTimers, type LeadLimits, withLargeQueue } from "@tickwork/core/host";
import { monotonicMicros, suspendClock } from "./clocks";
import { createDriver } from "./driver";
import { useLibc } from "./libc";
import { NextTurn } from "./next-turn";
import { createRootContext } from "./root-context";
import { createDenoTimeoutDriver } from "./timeout-driver";
import { Timerfd } from "./timerfd";

export interface DriverOptions {
  /** Wakes early and spins the rest, for errors of a few microseconds. It costs some processor time. */
  precise?: boolean | undefined;
  /** Whether time goes on while the machine is suspended. On Linux it does not by default. */
  countSuspend?: boolean | undefined;
  /** `false` forces setTimeout; `true` throws if timerfd cannot be used. By default it is used if it can be. */
  native?: boolean | undefined;
}

const LONGEST_TIMEOUT = 2 ** 31 - 1;
/** setTimeout may stand still in suspend, so a clock that does not is checked this often. */
const LONGEST_ACROSS_SUSPEND = 1000;
const TIMERFD_LEAD: LeadLimits = { shortWaits: 200, longWaits: 400 };
// A wait is rounded up to a millisecond, and Deno's setTimeout adds more than another.
const TIMEOUT_LEAD: LeadLimits = { shortWaits: 3000, longWaits: 3000 };

/** Gives the driver for a set of options. Each is made once, so schedulers with equal options share a clock. */
export function createDrivers(): (options: DriverOptions) => NamedDriver {
  const shared = { nextTurn: new NextTurn(), inRootContext: createRootContext() };
  const timerfd = new Timerfd(shared.nextTurn);
  const made = new Map<string, NamedDriver>();

  function create(precise: boolean, countSuspend: boolean, native: boolean): NamedDriver {
    const timeouts = countSuspend
      ? createDenoTimeoutDriver(suspendClock(), LONGEST_ACROSS_SUSPEND)
      : createDenoTimeoutDriver(monotonicMicros, LONGEST_TIMEOUT);
    const base = createDriver({ ...shared, timeouts, timerfd: native ? timerfd : undefined });
    if (!precise) return base;
    return createPreciseDriver(base, base.name === "timerfd" ? TIMERFD_LEAD : TIMEOUT_LEAD);
  }

  return ({ precise = false, countSuspend = false, native }: DriverOptions): NamedDriver => {
    const libc = native && useLibc();
    if (typeof libc === "string") throw new Error(`native is true, but timerfd cannot be used: ${libc}`);
    const key = `${precise} ${countSuspend} ${native !== false}`;
    const driver =
      made.get(key) ??
      withLargeQueue(followFakeTimers(create(precise, countSuspend, native !== false), globalThis));
    made.set(key, driver);
    return driver;
  };
}
