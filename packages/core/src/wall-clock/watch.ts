import { checkScheduler } from "../async/check-scheduler";
import { checkFinite, checkFunction, checkNumber, checkOptions } from "../check";
import type { Scheduler } from "../scheduler/scheduler";
import type { Timer } from "../scheduler/timer";
import type { TimerOptions } from "../scheduler/timer-options";

export interface WallClockOptions extends TimerOptions {
  /** Reads the wall clock, in milliseconds since 1970. `Date.now` by default. */
  now?: (() => number) | undefined;
  /** The longest wait between two looks at the wall clock, and so how late a step is noticed. 1000 ms by default. */
  checkEvery?: number | undefined;
}

/** What `atDate` and `everyAligned` return. */
export interface WallClockTimer {
  /** Ends it for good. */
  cancel(): void;
}

/** The times of day at which to run. */
export interface Timetable {
  /** The time to wait for, now that the wall clock reads `time`. */
  next(time: number): number;
  /** Serves `next`, which `time` has reached, and returns the time to tell the callback. */
  serve(time: number): number;
  repeats: boolean;
}

const SECOND = 1000;
const MICROSECOND = 0.001;

/**
 * Runs `fn` by a timetable. The scheduler's clock only says when to look; the wall clock, read afresh at each
 * look, says whether the time has come.
 */
export function watchWallClock(
  timers: Scheduler,
  timetable: Timetable,
  fn: (timeMs: number) => unknown,
  options: WallClockOptions | undefined,
): WallClockTimer {
  const { now = (): number => Date.now(), checkEvery = SECOND } = checkOptions(options);
  checkScheduler(timers);
  checkFunction("callback (fn)", fn);
  checkFunction("now", now);
  checkNumber("checkEvery", checkEvery, MICROSECOND);
  let leastWait = 0;
  let lastTime: number | undefined;

  function waitFrom(time: number): number {
    const left = timetable.next(time) - time;
    // A slow clock would be approached in ever shorter waits, and one that has stopped just short polled hard.
    // So the shortest wait doubles at each look: up to 1 ms while the wall clock moves, and on when it does not.
    leastWait = Math.min(leastWait * 2 || MICROSECOND, time === lastTime ? checkEvery : 1);
    if (left > checkEvery) leastWait = 0;
    lastTime = time;
    return left > 0 ? Math.min(Math.max(left, leastWait), checkEvery) : 0;
  }

  function look(timer: Timer): unknown {
    let time: number;
    try {
      time = checkFinite("now()", now());
    } catch (error) {
      timer.restart(SECOND);
      throw error;
    }
    if (time < timetable.next(time)) return void timer.restart(waitFrom(time));
    const served = timetable.serve(time);
    leastWait = 0;
    // Before the callback, which may throw or cancel.
    if (timetable.repeats) timer.restart(waitFrom(time));
    return fn(served);
  }

  const timer = timers.after(waitFrom(checkFinite("now()", now())), look, options);
  return { cancel: (): void => timer.cancel() };
}
