import type { Alarm, NamedDriver } from "@tickwork/core";
import { createTimeoutDriver } from "@tickwork/core/host";
import { NANOSECOND } from "./clocks";
import type { Context } from "./context";
import { realTimers } from "./fakes/real-timers";
import { isBuildingSnapshot, onRestore } from "./snapshot";
import { LONGEST_MS_ACROSS_SUSPEND } from "./system";

interface Handle {
  timer: { ref(): unknown; unref(): unknown };
  stop(): void;
}

const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** The driver for when there is no addon. `countsSuspend` says whether `micros` does. */
export function createFallbackDriver(
  micros: () => number,
  countsSuspend: boolean,
  context: Context,
): NamedDriver {
  const { setTimeout, clearTimeout, setImmediate, clearImmediate } = realTimers();

  function start(wake: () => void, ms: number): Handle {
    if (ms > 0) {
      const timer = setTimeout(wake, Math.ceil(ms));
      return { timer, stop: (): void => clearTimeout(timer) };
    }
    // setTimeout(0) would wait a millisecond. An unref'd immediate does not wake the loop, so this one
    // stays ref'd, and is only used for an alarm that keeps the process alive anyway.
    const handle: Handle = {
      timer: {
        ref: (): void => {},
        unref: (): void => {
          handle.stop();
          Object.assign(handle, start(wake, 1)).timer.unref();
        },
      },
      stop: (): void => clearImmediate(immediate),
    };
    const immediate = setImmediate(wake);
    return handle;
  }

  const driver = createTimeoutDriver<Handle>({
    ...context,
    name: "setTimeout",
    sharesWakes: true,
    resolution: NANOSECOND,
    maxDelay: countsSuspend ? LONGEST_MS_ACROSS_SUSPEND : LONGEST_TIMEOUT,
    micros,
    // The timeout is set outside any store. Otherwise it would keep alive the store of whoever set the alarm.
    start: (wake: () => void, ms: number): Handle => context.run((): Handle => start(wake, ms), undefined),
    stop: (handle: Handle): void => handle.stop(),
    keepAlive: ({ timer }: Handle, keep: boolean): void => void (keep ? timer.ref() : timer.unref()),
  });
  const { afterMicrotasks } = context;
  const mayBeSaved = isBuildingSnapshot();
  return {
    ...driver,
    createAlarm(wake: () => void): Alarm {
      const alarm = driver.createAlarm(wake);
      // After a snapshot, Node fires no timeout until one is set that is sooner than all that were saved. This is one,
      // and its wake has the alarm's owner look at the clock again.
      if (mayBeSaved && isBuildingSnapshot()) onRestore((): void => alarm.set(micros() + 1000, false));
      return { ...alarm, afterMicrotasks };
    },
  };
}
