import type { Alarm, NamedDriver } from "../time/clock";

/** How early {@link createPreciseDriver} may wake, in microseconds. */
export interface LeadLimits {
  /** Any wait may be woken this early. */
  shortWaits: number;
  /** A longer wait may be woken a twentieth of its length early, up to this. */
  longWaits: number;
}

// The lead grows by a step after each late wake, and shrinks by 1/199 of a step after each other. So it settles
// where 1 wake in 200 is late.
const STEP_UP = 1.1;
const STEPS_DOWN = 199;
const LEAST_LEAD = 10;
/** The longest spin, in microseconds. The rest of a longer lead is spent yielding to the event loop. */
const LONGEST_SPIN = 500;

/**
 * Returns a driver that wakes early and then spins until the deadline. How early it wakes, its lead, adapts to how
 * late the wakes of `base` are.
 */
export function createPreciseDriver(base: NamedDriver, limits: LeadLimits): NamedDriver {
  // After a sleep, the scheduler's own code is out of the cache and takes microseconds to reach a callback. So the spin
  // comes after that code: the clock shows `heldUntil` to the scheduler, which is then stopped just before its first
  // callback, or else at the end of its pass. Nothing else runs in between, so no one else sees the clock ahead.
  const shared = { lead: limits.shortWaits, heldUntil: -Infinity };

  function spin(): void {
    while (base.micros() < shared.heldUntil);
    shared.heldUntil = -Infinity;
  }

  function learn(lead: number, wasLate: boolean): void {
    const next = wasLate ? Math.max(lead * STEP_UP, shared.lead) : shared.lead / STEP_UP ** (1 / STEPS_DOWN);
    shared.lead = Math.min(Math.max(next, LEAST_LEAD), limits.longWaits);
  }

  function createAlarm(wake: () => void): Alarm {
    const pending = { at: Infinity, lead: 0, keepAlive: false, isSample: false };
    // An alarm's owner that never calls `run` cannot be stopped there, so for it the spin comes first.
    let usesRun = false;

    const alarm = base.createAlarm((): void => {
      const { at, lead } = pending;
      const left = at - base.micros();
      // A wake before the one that was asked for, as when a long wait is split, says nothing of lateness.
      if (pending.isSample && left <= Math.max(lead, LONGEST_SPIN)) {
        learn(lead, left < 0);
        pending.isSample = false;
      }
      if (left > LONGEST_SPIN) {
        alarm.set(at - lead, pending.keepAlive);
        return;
      }
      shared.heldUntil = at;
      try {
        if (!usesRun) spin();
        wake();
      } finally {
        // A pass that made no callback may still have resolved a sleep, or a wrapping clock may have kept its reading.
        spin();
      }
    });

    return {
      ...alarm,
      set(atMicros: number, keepAlive: boolean): void {
        const wait = atMicros - base.micros();
        pending.at = atMicros;
        pending.lead = Math.min(shared.lead, Math.max(limits.shortWaits, wait / 20));
        pending.keepAlive = keepAlive;
        pending.isSample = wait > pending.lead;
        alarm.set(atMicros - pending.lead, keepAlive);
      },
      run<T>(callback: (timer: T) => unknown, timer: T, origin?: unknown): unknown {
        usesRun = true;
        if (shared.heldUntil > -Infinity) spin();
        return alarm.run ? alarm.run(callback, timer, origin) : callback(timer);
      },
    };
  }

  const micros = (): number => Math.max(base.micros(), shared.heldUntil);
  return { name: base.name, resolution: base.resolution, micros, createAlarm };
}
