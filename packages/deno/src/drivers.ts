import type { NamedDriver } from "@tickwork/core";
import { createPreciseDriver, type LeadLimits, withLargeQueue } from "@tickwork/core/host";
import { monotonicMicros, suspendClock } from "./clocks";
import { captureContext, createContext } from "./context";
import { createDriver, type DriverParts } from "./driver";
import { followingFakes } from "./fakes";
import { useLibc } from "./libc";
import { NextTurn } from "./next-turn";
import { createDenoTimeoutDriver } from "./timeout-driver";
import { Timerfd } from "./timerfd";

/** The options of `createScheduler` that choose its driver. */
export interface DriverOptions {
  /**
   * Wakes early and spins for at most 0.5 ms, for errors of a few microseconds. Without timerfd it also yields to the
   * event loop for up to 3 ms before that, so a short period keeps a core busy.
   */
  precise?: boolean | undefined;
  /** Whether time goes on while the machine is suspended. On Linux it does not by default. */
  countSuspend?: boolean | undefined;
  /**
   * `false` forces the `setTimeout` driver. `true` throws, with the reason, if timerfd cannot be used. By default
   * timerfd is used if it can be.
   */
  native?: boolean | undefined;
  /**
   * Runs each callback in the async context of the call that set its timer, as `setTimeout` does. Otherwise callbacks
   * run in the context in which Tickwork was first imported.
   */
  keepContext?: boolean | undefined;
}

const LONGEST_TIMEOUT = 2 ** 31 - 1;
/** setTimeout may stand still in suspend, so a clock that does not is checked this often. */
const LONGEST_ACROSS_SUSPEND = 1000;
const TIMERFD_LEAD: LeadLimits = { shortWaits: 200, longWaits: 400 };
// A wait is rounded up to a millisecond, and Deno's setTimeout adds more than another.
const TIMEOUT_LEAD: LeadLimits = { shortWaits: 3000, longWaits: 3000 };

/** The parts that drivers can share. */
type Shared = Omit<DriverParts, "timeouts">;

function createShared(): Shared {
  const nextTurn = new NextTurn();
  return { nextTurn, timerfd: new Timerfd(nextTurn), context: createContext() };
}

function create(shared: Shared, { precise, countSuspend, native, keepContext }: DriverOptions): NamedDriver {
  // On Windows, `performance.now` always counts suspend.
  const longestMs =
    countSuspend || globalThis.Deno?.build.os === "windows" ? LONGEST_ACROSS_SUSPEND : LONGEST_TIMEOUT;
  const base = createDriver({
    ...shared,
    timeouts: createDenoTimeoutDriver(countSuspend ? suspendClock() : monotonicMicros, longestMs),
    timerfd: native === false ? undefined : shared.timerfd,
    context: keepContext ? { ...shared.context, capture: captureContext } : shared.context,
  });
  if (!precise) return base;
  return createPreciseDriver(base, base.name === "timerfd" ? TIMERFD_LEAD : TIMEOUT_LEAD);
}

/** A default driver that always keeps real time. */
export function createRealDriver(): NamedDriver {
  return create(createShared(), {});
}

/** Gives the driver for a set of options. Each is made once, so schedulers with equal options share a clock. */
export function createDrivers(): (options: DriverOptions) => NamedDriver {
  const shared = createShared();
  const made = new Map<string, NamedDriver>();

  return (options: DriverOptions): NamedDriver => {
    const { precise = false, countSuspend = false, native, keepContext = false } = options;
    const libc = native && useLibc();
    if (typeof libc === "string") throw new Error(`native is true, but timerfd cannot be used: ${libc}`);
    const key = `${precise} ${countSuspend} ${native !== false} ${keepContext}`;
    const driver = made.get(key) ?? withLargeQueue(followingFakes(create(shared, options)));
    made.set(key, driver);
    return driver;
  };
}
