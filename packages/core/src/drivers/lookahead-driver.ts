import { checkFinite, refuse } from "../check";
import type { HeldAlarm, HeldClock, NamedDriver } from "../time/clock";
import { toMicros } from "../time/micros";

/** The options of `createScheduler` that {@link withLookahead} reads. */
interface LookaheadOptions {
  lookahead?: number | undefined;
  countSuspend?: boolean | undefined;
}

/**
 * Returns a driver whose time is that of `base` plus `lookahead`, or `base` itself if there is none.
 * @hidden It is exported only for Tickwork's own packages.
 */
export function withLookahead(
  base: NamedDriver,
  { lookahead = 0, countSuspend }: LookaheadOptions,
): NamedDriver {
  if (checkFinite("lookahead", lookahead, 0) === 0) return base;
  // Such a clock has a scale of its own, so no output would understand its `due`.
  if (countSuspend) refuse(RangeError, "countSuspend", "off when lookahead is given", countSuspend);
  return createLookaheadDriver(base, toMicros(lookahead));
}

/**
 *                 base          base + lookahead
 *     too late     |    in time        |    not due yet
 *     -------------+----x------x-------+------x------>
 *
 * A late wake may find several deadlines between those two times, and all of them can still be met. So the clock is
 * held at each deadline in turn for one pass of the scheduler, and a series does not count them as missed.
 */
function createLookaheadDriver(base: NamedDriver, lookahead: number): NamedDriver & HeldClock {
  /** The deadline of the pass that is under way. */
  let serving = -Infinity;
  /** Whether the scheduler's own code is running in that pass, and not a callback. */
  let isInScheduler = false;
  /** The latest time that the program has been shown. */
  let latest = -Infinity;

  function micros(): number {
    const now = base.micros();
    const held = Math.min(serving >= now ? serving : Infinity, now + lookahead);
    // The program may have read the clock after the stall, and must not see it go back. The scheduler has to.
    if (isInScheduler) return held;
    latest = Math.max(latest, held);
    return latest;
  }

  function unheldMicros(): number {
    return base.micros() + lookahead;
  }

  function createAlarm(wake: () => void): HeldAlarm {
    /** The deadline that the next wake serves. */
    let next = Infinity;
    const alarm = base.createAlarm(serve);

    function serve(): void {
      const outer = { serving, isInScheduler };
      const until = unheldMicros();
      isInScheduler = true;
      try {
        // One wake serves them all, since a busy program's next turn of the event loop may be too late.
        do {
          serving = Math.ceil(next);
          next = Infinity;
          wake();
        } while (next > serving && next <= until);
      } finally {
        ({ serving, isInScheduler } = outer);
      }
    }

    return {
      ...alarm,
      serve,
      set(atMicros: number, keepAlive: boolean): void {
        // A timer that is too late already shares the pass of the next deadline, which can still be met.
        if (next === Infinity || atMicros >= base.micros()) next = atMicros;
        alarm.set(atMicros - lookahead, keepAlive);
      },
      clear(): void {
        next = Infinity;
        alarm.clear();
      },
      run<T>(callback: (timer: T) => unknown, timer: T, origin?: unknown): unknown {
        const wasInScheduler = isInScheduler;
        isInScheduler = false;
        try {
          return alarm.run ? alarm.run(callback, timer, origin) : callback(timer);
        } finally {
          isInScheduler = wasInScheduler;
        }
      },
    };
  }

  return {
    get name(): string {
      return base.name;
    },
    resolution: base.resolution,
    sharesWakes: base.sharesWakes,
    micros,
    unheldMicros,
    createAlarm,
  };
}
