import { BUILD, type Marked } from "../build";
import { checkFinite, refuse } from "../check";
import type { Observable } from "../scheduler/observer";
import type { Timer } from "../scheduler/timer";
import type { Alarm, NamedDriver } from "../time/clock";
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
 * A late wake may find several deadlines between those two times, and all of them can still be met. The scheduler is
 * told the look-ahead, so it serves each and counts none as missed. In each callback the clock is held at that deadline,
 * so that a timer which is set there keeps its place too.
 */
function createLookaheadDriver(base: NamedDriver, lookahead: number): NamedDriver & Marked {
  /** The deadline of the callback that is running. */
  let serving = -Infinity;
  /** Whether the scheduler's own code is running in a wake, and not a callback. */
  let isInScheduler = false;
  /** The latest time that the program has been shown. It wins over a hold, since the clock must not go back. */
  let latest = -Infinity;

  function micros(): number {
    const now = base.micros();
    if (isInScheduler) return now + lookahead;
    latest = Math.max(latest, serving >= now ? serving : now + lookahead);
    return latest;
  }

  function within<T>(inScheduler: boolean, deadline: number, work: () => T): T {
    const outer = { isInScheduler, serving };
    isInScheduler = inScheduler;
    serving = deadline;
    try {
      return work();
    } finally {
      ({ isInScheduler, serving } = outer);
    }
  }

  function createHoldingAlarm(wake: () => void): Alarm {
    const alarm = base.createAlarm((): void => within(true, -Infinity, wake));
    return {
      ...alarm,
      run<T>(callback: (timer: T) => unknown, timer: T, origin?: unknown): unknown {
        // A run that a callback starts, by `fire` or through a rate limit, which has no timer, shares that one's hold.
        const deadline = isInScheduler && timer ? (timer as unknown as Timer)._engine._served : serving;
        return within(false, deadline, (): unknown =>
          alarm.run ? alarm.run(callback, timer, origin) : callback(timer),
        );
      },
    };
  }

  /** Only a scheduler that is directly on this clock passes `agenda`. Another's deadlines may be on another scale. */
  function createAlarm(wake: () => void, _?: undefined, agenda?: Observable): Alarm {
    if (agenda) agenda._lookahead = lookahead;
    const alarm = agenda ? createHoldingAlarm(wake) : base.createAlarm(wake);
    return { ...alarm, set: (at: number, keepAlive: boolean): void => alarm.set(at - lookahead, keepAlive) };
  }

  return {
    _build: BUILD,
    get name(): string {
      return base.name;
    },
    resolution: base.resolution,
    sharesWakes: base.sharesWakes,
    micros,
    createAlarm,
  };
}
