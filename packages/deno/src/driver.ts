import type { Alarm, NamedDriver } from "@tickwork/core";
import { AlarmHeap } from "@tickwork/core/host";
import { monotonicMicros } from "./clocks";
import type { Context } from "./context";
import { isLibcLikely, useLibc } from "./libc";
import { createWaiter, type Shortcut, type Waiter } from "./shortcut";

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
 * Every alarm that is set, by its deadline on the monotonic clock. Timeouts and shortcuts end in no fixed order,
 * so an alarm that comes due first wakes those that are ahead of it here.
 */
const alarms = /* @__PURE__ */ new AlarmHeap<Waiter>();

function wakeInOrderUpTo(last: Waiter): void {
  for (let first = alarms.first(); first && last.slot >= 0; first = alarms.first()) {
    alarms.remove(first);
    first.wake();
  }
}

/**
 * setTimeout, with a shortcut for the end of each wait. Setting and clearing a distant alarm therefore costs
 * what it does for setTimeout. An unref'd alarm takes no shortcut, because one would keep the process alive.
 */
export function createDriver({ timeouts, nextTurn, timerfd, context }: DriverParts): NamedDriver {
  function createAlarm(wake: () => void): Alarm {
    let shortcut: Shortcut | undefined;
    let deadline: number | undefined;
    let keepsAlive = false;
    // A `set` or `clear` may come between the ring and its microtask, and then takes the wake back.
    let isRinging = false;
    const wakeIfRinging = (): void => {
      if (!isRinging) return;
      // Not sooner: ending a read takes a while, which would come before the callback.
      forget();
      wake();
    };
    const entry = createWaiter((): void => {
      isRinging = true;
      void Promise.resolve().then(wakeIfRinging);
    });
    const waiter = createWaiter(check);
    const timeout = timeouts.createAlarm(check);

    /** Wakes the scheduler only once it is due. Woken early, it could become due meanwhile and run out of turn. */
    function check(): void {
      if (deadline === undefined || isRinging) return;
      const left = deadline - timeouts.micros();
      if (left > 0) wait(deadline, left);
      else wakeInOrderUpTo(entry);
    }

    function wait(atMicros: number, left: number): void {
      const isNear = left <= LAST_STRETCH_MICROS;
      if (keepsAlive && isNear) take(left > 0 ? timerfd : nextTurn, left);
      else take(undefined);
      const handsOver = keepsAlive && !isNear && timerfd && isLibcLikely();
      timeout.set(handsOver ? atMicros - HANDOVER_MICROS : atMicros, keepsAlive);
    }

    function take(next: Shortcut | undefined, leftMicros = 0): void {
      if (next !== shortcut) shortcut?.delete(waiter);
      shortcut = next;
      next?.add(waiter, monotonicMicros() + leftMicros);
    }

    function forget(): void {
      deadline = undefined;
      isRinging = false;
      alarms.remove(entry);
      take(undefined);
    }

    return {
      ...context,
      set(atMicros: number, keepAlive: boolean): void {
        const now = timeouts.micros();
        // A change of `keepAlive` alone leaves the alarm its place.
        if (atMicros !== deadline) {
          // Read after `now`, this is exactly zero until the clock has counted a suspend, so ties stay ties.
          const suspended = Math.max(0, now - monotonicMicros());
          alarms.place(entry, atMicros - suspended);
          isRinging = false;
        }
        deadline = atMicros;
        keepsAlive = keepAlive;
        wait(atMicros, atMicros - now);
      },
      clear(): void {
        forget();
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
