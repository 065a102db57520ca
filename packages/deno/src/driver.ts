import type { Alarm, NamedDriver } from "@tickwork/core";
import { monotonicMicros } from "./clocks";
import { isLibcLikely, useLibc } from "./libc";
import type { Shortcut, Waiter } from "./shortcut";

export interface DriverParts {
  timeouts: NamedDriver;
  nextTurn: Shortcut;
  /** Left out to force setTimeout. */
  timerfd: Shortcut | undefined;
  inRootContext(callback: () => void): void;
}

/** The timerfd takes over this long before a deadline, which leaves setTimeout room to be late. */
const HANDOVER_MICROS = 4000;
/** A wait this short is not worth a timeout first. */
const LAST_STRETCH_MICROS = HANDOVER_MICROS + 1000;

/**
 * setTimeout, with a shortcut for the end of each wait. Setting and clearing a distant alarm therefore costs
 * what it does for setTimeout. An unref'd alarm takes no shortcut, because one would keep the process alive.
 */
export function createDriver({ timeouts, nextTurn, timerfd, inRootContext }: DriverParts): NamedDriver {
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
      inRootContext(wakeIfRinging);
    };
    const waiter: Waiter = { atMicros: 0, wake: ring };
    const timeout = timeouts.createAlarm(waiter.wake);

    function take(next: Shortcut | undefined): void {
      if (next !== shortcut) shortcut?.delete(waiter);
      shortcut = next;
      next?.add(waiter);
    }

    return {
      set(atMicros: number, keepAlive: boolean): void {
        const left = atMicros - timeouts.micros();
        const isNear = left <= LAST_STRETCH_MICROS;
        isRinging = false;
        if (keepAlive && isNear) {
          waiter.atMicros = monotonicMicros() + left;
          take(left > 0 ? timerfd : nextTurn);
        } else take(undefined);
        const handsOver = keepAlive && !isNear && timerfd && isLibcLikely();
        timeout.set(handsOver ? atMicros - HANDOVER_MICROS : atMicros, keepAlive);
      },
      clear(): void {
        isRinging = false;
        take(undefined);
        timeout.clear();
      },
      raise: timeout.raise,
    };
  }

  return {
    get name(): string {
      return timerfd && typeof useLibc() !== "string" ? "timerfd" : timeouts.name;
    },
    resolution: timeouts.resolution,
    micros: timeouts.micros,
    createAlarm,
  };
}
