import { checkFinite, refuse } from "../check";
import { afterRounds } from "../helpers/microtask-order";
import type { HeldAlarm, HeldClock, NamedDriver } from "../time/clock";
import { toMicros } from "../time/micros";

/** A wake that is less late than this has nothing to catch up on. */
const STEP_MICROS = 1000;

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
 *
 * The scheduler may thus see time go back, which the large queue does not allow, so it gets the plain one.
 */
function createLookaheadDriver(base: NamedDriver, lookahead: number): NamedDriver & HeldClock {
  /** The deadline of the pass that is under way, or whose microtasks are. */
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
    /** The time that the last pass was held at. */
    let served = -Infinity;
    let passes = 0;
    // A chain of zero delays asks for the same time again and again, which must not stop the clock.
    const alarm = base.createAlarm((): void => serve(next > served ? next : served + STEP_MICROS));

    function serve(at: number, until: number = unheldMicros()): void {
      const outer = { serving, isInScheduler };
      const pass = ++passes;
      serving = Math.ceil(at);
      served = Math.min(serving, until);
      next = Infinity;
      isInScheduler = true;
      try {
        wake();
      } finally {
        isInScheduler = outer.isInScheduler;
        // In simulated time the next wake comes at once, and microtasks may not run for long.
        const isOnHost = alarm.raise && !alarm.isSimulated?.();
        if (isOnHost && until - at > STEP_MICROS)
          (alarm.afterMicrotasks ?? afterRounds)((): void => goOn(pass, until));
        else serving = isInScheduler ? outer.serving : -Infinity;
      }
    }

    /** A busy program's next turn of the event loop may be too late, so only microtasks come between the passes. */
    function goOn(pass: number, until: number): void {
      if (pass !== passes) return;
      serving = -Infinity;
      if (next > served && next <= until) serve(next, until);
    }

    return {
      ...alarm,
      serve: (): void => serve(next),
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
