// One run of a timer: move on to the next deadline, call back, finish.
import { checkNumber } from "../check";
import { stepSeries } from "../time/series";
import { isOwnCancellation } from "./cancellation";
import { dropMissed, planTask } from "./deadlines";
import { type Engine, nowFor } from "./engine";
import { report, throwErrors } from "./errors";
import { Flag, has, isLive, State, stateOf } from "./state";
import { type Extras, extend, isSeries, Kind, makeRare, rareOf, type TimerData } from "./timer-data";

/** Serves the deadline of a Queued timer that is not Busy. `isOutOfTurn` is a run that no pass started. */
export function run(engine: Engine, timer: TimerData, isOutOfTurn: boolean): void {
  const extras = timer._extras;
  let served = timer._deadline;
  if (extras) served = moveOn(engine, timer, extras);
  else timer._status |= Flag.Spent;
  if (isOutOfTurn) makeRare(timer)._served = served;
  else engine._served = served;
  timer._status |= Flag.Busy;
  timer.runs++;

  let result: unknown;
  try {
    result = engine._call(timer._callback, timer as never, extras?._rare?._origin);
    if (result && typeof (result as PromiseLike<unknown>).then === "function") {
      finishLater(engine, timer, result as PromiseLike<unknown>);
      return;
    }
  } catch (error) {
    result = undefined;
    report(engine, timer, error);
  }
  finish(engine, timer, result);
}

/** Counts the run, and returns the deadline that it serves. Only a series knows its next deadline by now. */
function moveOn(engine: Engine, timer: TimerData, extras: Extras): number {
  stepSeries(extras, 0);
  let served = extras._last;
  if (extras._kind === Kind.Once || (extras._rare && --extras._rare._left === 0)) timer._status |= Flag.Spent;
  if (!isSeries(extras._kind)) {
    if (extras._kind !== Kind.Once) timer._status |= Flag.Undecided;
    return served;
  }
  extras._missed = 0;
  if (extras._kind !== Kind.Burst && extras._period >= 0.001) {
    // The clock is read again, because an earlier callback of this pass may have taken a long time.
    const now = engine._clock.micros();
    if (now >= extras._deadline && served < now - engine._agenda._lookahead) served = dropMissed(extras, now);
  }
  timer._setDeadline(extras._deadline);
  engine._agenda._requeue(timer);
  return served;
}

function finishLater(engine: Engine, timer: TimerData, promise: PromiseLike<unknown>): void {
  makeRare(timer)._served ??= engine._served;
  const settle = (result?: unknown): void => {
    finish(engine, timer, result);
    // An error thrown here would be an unhandled rejection, so this asks for a pass to throw it.
    if (engine._isClosed) throwErrors(engine, 0);
    else if (engine._failures.length > 0) engine._agenda._wakeBy(-Infinity);
  };
  promise.then(settle, (reason: unknown): void => {
    if (!isOwnCancellation(engine, timer, reason)) report(engine, timer, reason);
    settle();
  });
  endIfSpent(engine, timer);
}

/** Ends a run, and with it a timer that has no more. `result` matters only to a task. */
export function finish(engine: Engine, timer: TimerData, result: unknown): void {
  if (has(timer, Flag.Undecided) && isLive(timer)) decide(engine, timer, result);
  const rare = rareOf(timer);
  if (rare) rare._served = undefined;
  timer._status &= ~(Flag.Busy | Flag.Undecided | Flag.Retimed);
  endIfSpent(engine, timer);
  if (stateOf(timer) === State.Postponed) engine._agenda._change(timer, State.Queued);
}

export function endIfSpent(engine: Engine, timer: TimerData): void {
  if (has(timer, Flag.Spent) && isLive(timer)) engine._agenda._end(timer, State.Done);
}

/** Ends a task or plans its next run, by the wait that its callback returned. */
function decide(engine: Engine, task: TimerData, wait: unknown): void {
  if (wait === undefined || wait === null) task._status |= Flag.Spent;
  else if (!has(task, Flag.Retimed)) {
    try {
      checkNumber("a task's wait (ms)", wait as number);
    } catch (error) {
      task._status |= Flag.Spent;
      report(engine, task, error);
      return;
    }
    planTask(task, wait as number, nowFor(engine, task), engine._agenda._heldFor(extend(task)._last));
    engine._agenda._requeue(task);
  }
}
