import { checkNumber } from "../check";
import { countMissed, retime, startSeries, stepSeries } from "../time/series";
import type { Writable } from "../writable";
import { arm } from "./alarm";
import { report, throwErrors } from "./errors";
import { Flag } from "./flag";
import { doneIfSpent, extend, nowFor, reschedule, update } from "./lifecycle";
import type { Timer } from "./timer";

/** Serves a timer's deadline. `outOfTurn` is a run that the scheduler's pass did not start. */
export function run(timer: Writable<Timer>, outOfTurn?: boolean): void {
  // Runs never overlap, so this one waits for the last to finish.
  if (timer._flags & Flag.Busy) {
    update(timer, timer._flags | Flag.Postponed);
    return;
  }
  const owner = timer._owner;
  const served = timer._flags & Flag.Series ? step(timer) : timer._deadline;
  const extras = timer._extras;
  const isLast = !(timer._flags & Flag.Repeats) || (extras?._left && !--extras._left);
  (outOfTurn ? extend(timer) : owner)._served = served;
  timer.runs++;
  timer._flags |= Flag.Busy | (isLast ? Flag.Spent : 0);
  // A plain one-shot keeps its place until it has finished.
  if (outOfTurn || timer._flags & Flag.Series) reschedule(timer, timer._flags);

  let result: unknown;
  try {
    result = owner._call(timer._callback, timer);
    if (result && typeof (result as PromiseLike<unknown>).then === "function") {
      extend(timer)._served = served;
      finishLater(timer, result as PromiseLike<unknown>);
      return;
    }
  } catch (error) {
    result = undefined;
    report(timer, error);
  }
  finish(timer, result);
}

/** Moves a series past the deadline to serve, and returns that deadline. */
function step(timer: Timer): number {
  const flags = timer._flags;
  // Read afresh: an earlier callback of this pass may have been the stall.
  const now = nowFor(timer);
  const drops = (flags & (Flag.Repeats | Flag.Burst)) === Flag.Repeats && timer._period >= 0.001;
  const missed = drops ? countMissed(timer, now) : 0;
  if (missed || timer._extras) extend(timer)._missed = missed;
  stepSeries(timer, missed);
  const served = timer._last;
  if (missed && flags & Flag.Delay) startSeries(timer, now);
  if (flags & Flag.Task) {
    timer._deadline = served;
    timer._flags |= Flag.Unplanned;
  }
  return served;
}

export function finishLater(timer: Timer, promise: PromiseLike<unknown>): void {
  const owner = timer._owner;
  const settle = (result?: unknown): void => {
    finish(timer, result);
    // Nobody can catch an error between passes, so ask for a pass to throw it.
    if (owner._closed) throwErrors(owner);
    else if (owner._errors.length) arm(owner, -Infinity);
  };
  promise.then(settle, (error: unknown): void => {
    report(timer, error);
    settle();
  });
  update(timer, doneIfSpent(timer._flags));
}

export function finish(timer: Timer, result: unknown): void {
  if (timer._flags & Flag.Unplanned && timer._flags & Flag.Live) planTask(timer, result);
  if (timer._extras) timer._extras._served = undefined;
  update(timer, doneIfSpent(timer._flags & ~(Flag.Busy | Flag.Postponed)));
}

function planTask(timer: Timer, wait: unknown): void {
  try {
    if (wait === undefined || wait === null) timer._flags |= Flag.Spent;
    else retime(timer, checkNumber("a task's wait (ms)", wait as number), nowFor(timer));
    reschedule(timer, timer._flags);
  } catch (error) {
    timer._flags |= Flag.Spent;
    report(timer, error);
  }
}
