import { BUILD, type Marked } from "../build";
import { checkFinite, refuse } from "../check";
import { afterRounds } from "../helpers/microtask-order";
import type { Observable } from "../scheduler/observer";
import { Flag, has } from "../scheduler/state";
import type { TimerData } from "../scheduler/timer-data";
import type { Alarm, NamedDriver } from "../time/clock";
import { toMicros } from "../time/micros";

/** A scheduler that is less far behind than this need not hurry. */
const SLACK_MICROS = 2000;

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
 * held at each in turn, for one pass of the scheduler. It cannot go back from a reading that came after the stall, so the
 * scheduler is also told the look-ahead, and counts none of those deadlines as missed.
 */
function createLookaheadDriver(base: NamedDriver, lookahead: number): NamedDriver & Marked {
  /** The deadline of the pass that is under way. */
  let serving = -Infinity;
  let latest = -Infinity;
  let alarms = 0;

  function micros(): number {
    const now = base.micros();
    latest = Math.max(latest, Math.min(serving >= now ? serving : Infinity, now + lookahead));
    return latest;
  }

  /** Only a scheduler that is directly on this clock passes `agenda`. */
  function createAlarm(wake: () => void, _?: undefined, agenda?: Observable): Alarm {
    /** The deadline that the next pass serves. */
    let next = Infinity;
    const alarm = base.createAlarm((): void => serve(next, base.micros()));
    alarms++;
    if (agenda) agenda._lookahead = lookahead;

    /** Runs a pass, in a wake that began at `wokeAt` with the deadline `first`. */
    function serve(first: number, wokeAt: number): void {
      const at = next;
      serving = Math.ceil(at);
      try {
        wake();
      } finally {
        serving = -Infinity;
      }
      // A busy program's next turn of the event loop may be too late, so only microtasks come before the next pass.
      if (at < wokeAt + lookahead - SLACK_MICROS && alarm.raise && !alarm.isSimulated?.()) {
        (alarm.afterMicrotasks ?? afterRounds)((): void => {
          if (next > at && next <= wokeAt + lookahead && mayHurry(first, wokeAt)) serve(first, wokeAt);
        });
      }
    }

    function mayHurry(first: number, wokeAt: number): boolean {
      const now = base.micros();
      // Callbacks that take longer than the time they serve never catch up, and would only starve the host.
      const isGaining = now - wokeAt < next - first + SLACK_MICROS;
      // Another scheduler on this clock would find it past its own deadlines.
      if (next < now || !isGaining || !agenda || alarms > 1) return false;
      // The work of a `withTimeout` is owed a turn of the event loop before its limit.
      let hasLimit = false;
      agenda._queue._visit({ _until: Math.max(next, latest) }, (timer: TimerData): void => {
        hasLimit ||= has(timer, Flag.Limit);
      });
      return !hasLimit;
    }

    return {
      ...alarm,
      set(atMicros: number, keepAlive: boolean): void {
        next = atMicros;
        alarm.set(atMicros - lookahead, keepAlive);
      },
      clear(): void {
        next = Infinity;
        alarm.clear();
      },
      close(): void {
        alarms--;
        alarm.close?.();
      },
    };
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
