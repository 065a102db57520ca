import { AsyncResource } from "node:async_hooks";
import type { NamedDriver } from "@tickwork/core";
import { createPreciseDriver, withLargeQueue } from "@tickwork/core/host";
import { type Addon, type AddonLoader, describeFailure, imitatorName, type NativeTimer } from "./addon";
import { countingSuspend, createMonotonicClock } from "./clocks";
import { createContext, keepingContext } from "./context";
import { followingFakes, realMonotonic } from "./fakes/originals";
import { NativeDriver } from "./native-driver";
import { fromZeroUntilRestored } from "./snapshot";
import { currentSystem, LONGEST_MS_ACROSS_SUSPEND } from "./system";
import { createThreadTimer } from "./thread-timer";
import { createFallbackDriver } from "./timeout-driver";

/** The options of `createScheduler` that choose its driver. */
export interface DriverOptions {
  /**
   * Wakes early and spins until the deadline, for errors of a few microseconds. It costs processor time, and a very
   * short period takes a whole core.
   */
  precise?: boolean | undefined;
  /**
   * Whether time goes on while the machine is suspended. On Linux it does not by default. On macOS and Windows it
   * always does.
   */
  countSuspend?: boolean | undefined;
  /**
   * `false` forces the `setTimeout` driver. `true` throws, with the reason, if the addon cannot be used. By default
   * the addon is used if it can be, except on macOS.
   */
  native?: boolean | undefined;
  /** Runs each callback in the async context of the call that set its timer, as `setTimeout` does. */
  keepContext?: boolean | undefined;
}

/** A thread's drivers. Each is made once, so schedulers with equal options share a clock. */
export interface Drivers {
  /** The driver for a scheduler. */
  forOptions(options: DriverOptions): NamedDriver;
  /** The plain driver under that one. It never spins, and always keeps real time. */
  real(options: DriverOptions): NamedDriver;
}

/**
 * Whether this copy of the package is in a `vm` context, as each of Jest's test files has one. The addon's timer would
 * keep the whole context in memory.
 */
function isInSandbox(): boolean {
  return !(AsyncResource instanceof Function);
}

export function createDrivers(loader: AddonLoader): Drivers {
  const system = currentSystem();
  const context = createContext();
  const monotonic = fromZeroUntilRestored(createMonotonicClock());
  const made = new Map<string, NamedDriver>();

  function once(key: string, make: () => NamedDriver): NamedDriver {
    const driver = made.get(key) ?? make();
    made.set(key, driver);
    return driver;
  }

  function onTimeouts(micros: () => number, countSuspend: boolean): NamedDriver {
    return createFallbackDriver(micros, countSuspend || system.clockCountsSuspend, context);
  }

  function onAddon(isOnLoop: boolean, micros: () => number, countSuspend: boolean): NamedDriver {
    const fallback = onTimeouts(micros, countSuspend);
    function createTimer(onWake: () => void): NativeTimer | undefined {
      const addon = loader.load();
      if (typeof addon === "string") return undefined;
      if (isOnLoop) return addon.createLoopTimer?.(countSuspend, onWake);
      // The thread's async resource would keep alive the store of whoever set the first timer.
      return context.run(() => createThreadTimer(addon, countSuspend, fallback, onWake), undefined);
    }
    return new NativeDriver({
      name: isOnLoop ? "timerfd" : "thread",
      createTimer,
      destroysIdleTimer: isInSandbox(),
      longestMicros: system.nativeTimerMissesSuspend ? LONGEST_MS_ACROSS_SUSPEND * 1000 : Infinity,
      fallback,
      context,
    });
  }

  function createBase(addon: Addon | undefined, countSuspend: boolean): NamedDriver {
    if (!addon) return onTimeouts(countSuspend ? countingSuspend(monotonic) : monotonic, countSuspend);
    const micros = countSuspend ? (): number => addon.micros(true) : realMonotonic(addon, monotonic);
    return onAddon(!imitatorName() && !!addon.createLoopTimer, micros, countSuspend);
  }

  function requireNative(addon: Addon | string, base: NamedDriver): void {
    const isProven = base instanceof NativeDriver && base.isOnNativeTimer();
    const failure = typeof addon === "string" || isProven ? undefined : addon.checkTimer();
    const reason = failure ? `the kernel refused a timer (${describeFailure(failure)})` : addon;
    if (typeof reason === "string")
      throw new Error(`native is true, but the addon cannot be used: ${reason}`);
  }

  function real({ countSuspend = false, native }: DriverOptions): NamedDriver {
    const loaded = (native ?? !system.isAddonOptIn) ? loader.load() : undefined;
    const addon = typeof loaded === "string" ? undefined : loaded;
    // Only the addon has a clock for `countSuspend` that its timer can follow.
    const isDeferred = loaded !== undefined && !countSuspend && !!loader.isDeferred?.();
    const base = once(`${addon !== undefined || isDeferred} ${countSuspend}`, () =>
      isDeferred ? onAddon(process.platform === "linux", monotonic, false) : createBase(addon, countSuspend),
    );
    if (native) requireNative(loader.load(), base);
    return base;
  }

  function forOptions(options: DriverOptions): NamedDriver {
    const { precise = false, countSuspend = false, keepContext = false } = options;
    const base = real(options);
    const lead = base instanceof NativeDriver ? system.nativeLead : system.timeoutLead;
    return once(`${base.name} ${countSuspend} ${precise} ${keepContext}`, () => {
      const driver = keepContext ? keepingContext(base) : base;
      return withLargeQueue(followingFakes(precise ? createPreciseDriver(driver, lead) : driver));
    });
  }

  return { forOptions, real };
}
