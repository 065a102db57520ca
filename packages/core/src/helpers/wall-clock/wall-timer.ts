import { checkFunction, checkNumber } from "../../check";
import { hearCancel } from "../../scheduler/hear-cancel";
import type { Scheduler } from "../../scheduler/scheduler";
import { checkTimerOptions, type TimerOptions } from "../../scheduler/timer-options";
import { checkScheduler } from "../check-scheduler";
import { type Member, MICROSECOND, OUTSIDE, watchFor } from "./watch";

/** The options of {@link atDate}, which {@link everyAligned} takes too. */
export interface WallClockOptions extends TimerOptions {
  /**
   * Reads the wall clock, in milliseconds since 1970. It is `Date.now` by default. Timers that are given the same
   * function share their checks of it, and run in order.
   */
  now?: (() => number) | undefined;
  /**
   * The longest wait between two checks of the wall clock, 1000 ms by default. A suspend, or a clock that is set, is
   * noticed at most this late. A larger value saves wakes, which matters on a battery.
   */
  checkEvery?: number | undefined;
}

/** What `atDate` and `everyAligned` return. */
export interface WallClockTimer {
  /** The time of its next run, in milliseconds since 1970, or undefined when there is none. */
  readonly due: number | undefined;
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

/** This looks `Date` up at each call, since a test may replace it later. */
function dateNow(): number {
  return Date.now();
}

/**
 * Runs `fn` by a timetable. A timer on the scheduler only says when to check the wall clock. That is read afresh at
 * each check, and says whether the time has come.
 */
export function startWallTimer(
  timers: Scheduler,
  timetable: Timetable,
  fn: (timeMs: number) => unknown,
  options: WallClockOptions | undefined,
): WallClockTimer {
  const { now = dateNow, checkEvery = SECOND, signal, ref } = checkTimerOptions(options);
  const engine = checkScheduler(timers);
  checkFunction("callback (fn)", fn);
  checkNumber("checkEvery", checkEvery, MICROSECOND);
  const watch = watchFor(timers, engine, checkFunction("now", now));
  const start = watch._read();
  let lastTime: number | undefined;
  let leastWait = 0;
  let isOver = false;

  function wait(time: number): void {
    watch._put(member);
    // A wall clock that runs slow, or has stopped just short of the time, would be checked in a tight loop. So the
    // shortest wait doubles at each check: up to 1 ms while that clock moves, and up to `checkEvery` if it does not.
    leastWait = Math.min(leastWait * 2 || MICROSECOND, time === lastTime ? checkEvery : 1);
    lastTime = time;
    const left = member._deadline - time;
    if (left <= 0 || left > watch._checkEvery()) leastWait = 0;
    timer.restart(watch._waitFor(member, leastWait));
    watch._lead(member);
  }

  function check(): unknown {
    if (timer.state === "cancelled") return end();
    let time: number;
    try {
      time = watch._read();
    } catch (error) {
      watch._put(member);
      timer.restart(SECOND);
      throw error;
    }
    if (time < timetable.next(time)) return wait(time);
    // If other timers run first, they may stall, set the clock or cancel this one, so it checks again.
    return watch._runInOrder(member, (isFirst: boolean): unknown => (isFirst ? run(time) : check()));
  }

  function run(time: number): unknown {
    const served = timetable.serve(time);
    leastWait = 0;
    // This comes before the callback, which may throw or cancel.
    if (timetable.repeats) wait(time);
    else end();
    const result = fn(served) as PromiseLike<unknown> | undefined;
    if (isOver || typeof result?.then !== "function") return result;
    // Its timer waits for the promise, so meanwhile another must check the wall clock for the rest.
    watch._drop(member);
    return Promise.resolve(result).then(comeBack, (reason: unknown): never => {
      comeBack();
      throw reason;
    });
  }

  function comeBack(): void {
    if (timer.state !== "running") return;
    watch._put(member);
    watch._lead();
  }

  function end(): void {
    if (!isOver) watch._leave(member);
    isOver = true;
  }

  // A repeating one is a task, which restarts itself. A `tolerance` could delay a one-shot past its next run, but
  // delays a task by at most half of its wait.
  const timer = timetable.repeats
    ? timers.task(check as () => void, { delay: Infinity, signal, ref })
    : timers.after(Infinity, check, { signal, ref });
  const order = watch._join();
  const member: Member = {
    _deadline: Infinity,
    _order: order,
    _place: OUTSIDE,
    _timer: timer,
    _signal: signal,
    _check: { _deadline: checkEvery, _order: order, _place: OUTSIDE },
    _nextAt: timetable.next,
  };
  if (timer.state === "running") wait(start);
  if (engine) hearCancel(timer);

  return {
    get due(): number | undefined {
      return isOver || timer.state === "cancelled" ? undefined : member._deadline;
    },
    cancel: (): void => timer.cancel(),
  };
}
