import type { Alarm, NamedDriver } from "@tickwork/core";
import { monotonicMicros } from "./clocks";
import type { Context } from "./context";
import { isLibcLikely, useLibc } from "./libc";
import { createWaiter, type Shortcut } from "./shortcut";

export interface DriverParts {
  timeouts: NamedDriver;
  nextTurn: Shortcut;
  /** Left out to force setTimeout. */
  timerfd: Shortcut | undefined;
  context: Context;
}

/** The timerfd takes over this long before a deadline, which leaves setTimeout room to be late. */
const HANDOVER_MICROS = 4000;
/** A wait this short is not worth a timeout first. */
const LAST_STRETCH_MICROS = HANDOVER_MICROS + 1000;

/**
 * setTimeout, with a shortcut for the end of each wait. Setting and clearing a distant alarm therefore costs
 * what it does for setTimeout. An unref'd alarm takes no shortcut, because one would keep the process alive.
 */
export function createDriver({ timeouts, nextTurn, timerfd, context }: DriverParts): NamedDriver {
  function createAlarm(wake: () => void): Alarm {
    let shortcut: Shortcut | undefined;
    // The timeout and the shortcut may end in one turn. The second must not wake what the first has set.
    let isRinging = false;
    const wakeIfRinging = (): void => {
      if (!isRinging) return;
      isRinging = false;
      // Not sooner: ending a read takes a while, which would come before the callback.
      take(undefined);
      wake();
    };
    const ring = (): void => {
      isRinging = true;
      void Promise.resolve().then(wakeIfRinging);
    };
    const waiter = createWaiter(ring);
    const timeout = timeouts.createAlarm(ring);

    function take(next: Shortcut | undefined, leftMicros = 0): void {
      if (next !== shortcut) shortcut?.delete(waiter);
      shortcut = next;
      next?.add(waiter, monotonicMicros() + leftMicros);
    }

    return {
      ...context,
      set(atMicros: number, keepAlive: boolean): void {
        const left = atMicros - timeouts.micros();
        const isNear = left <= LAST_STRETCH_MICROS;
        isRinging = false;
        if (keepAlive && isNear) take(left > 0 ? timerfd : nextTurn, left);
        else take(undefined);
        const handsOver = keepAlive && !isNear && timerfd && isLibcLikely();
        timeout.set(handsOver ? atMicros - HANDOVER_MICROS : atMicros, keepAlive);
      },
      clear(): void {
        isRinging = false;
        take(undefined);
        timeout.clear();
      },
    };
  }

  return {
    get name(): string {
      return timerfd && typeof useLibc() !== "string" ? "timerfd" : timeouts.name;
    },
    resolution: timeouts.resolution,
    sharesWakes: true,
    micros: timeouts.micros,
    createAlarm,
  };
}
