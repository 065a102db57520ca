import type { Alarm, NamedDriver } from "../time/clock";

/** In microseconds. */
export interface LeadLimits {
  /** The most that any wait may be woken early. */
  shortWaits: number;
  /** The most for a long wait, which can afford a twentieth of its length. */
  longWaits: number;
}

// One step up for each late wake and one down for each other settle where 1 wake in 200 is late.
const STEP_UP = 1.1;
const STEPS_DOWN = 199;
const LEAST_LEAD = 10;
/** The longest that the thread is held. A longer lead is spent yielding to the host. */
const LONGEST_SPIN = 500;

/**
 * A driver that wakes early, by a lead that it learns from how late `base` is, and spins the rest.
 *
 * After a sleep the scheduler's own code is cold, and takes microseconds to reach a callback. So the spin
 * comes last: the scheduler is told that the deadline has come, and is held just before its first callback, or
 * else at the end of its pass. Nothing but the scheduler runs in between, so nobody else sees the clock ahead.
 */
export function createPreciseDriver(base: NamedDriver, limits: LeadLimits): NamedDriver {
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
    // Whoever has not called back through `run` cannot be held there.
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
        // A pass with no callback may still have resolved a sleep, or have left its reading in a clock above.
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
