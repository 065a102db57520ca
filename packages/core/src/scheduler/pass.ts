import type { Alarm } from "../time/clock";
import type { Engine } from "./engine";
import { throwErrors } from "./errors";
import { run } from "./run";
import { settleSleep } from "./sleep";
import { Flag, has, State, stateOf } from "./state";
import type { TimerData } from "./timer-data";

/** Runs each timer that is due, once, and sets the alarm again. `alarm` is left out if `tick` began the pass. */
export function pass(engine: Engine, alarm?: Alarm): void {
  const agenda = engine._agenda;
  const now = engine._clock.micros();
  const planned = agenda._waker._noteWake();
  if (agenda._isInPass) return;
  agenda._heldUntil = Math.max(agenda._heldUntil, Math.min(planned, now));
  agenda._isInPass = true;
  let stoppedAt: number | undefined;
  try {
    stoppedAt = runDue(engine, now, alarm);
  } finally {
    agenda._isInPass = false;
    agenda._wakeBy(stoppedAt ?? agenda._nextWake(now));
  }
  throwErrors(engine, 0, alarm);
}

/** If it has to stop in front of the limit of a `withTimeout`, it returns that limit's deadline. */
function runDue(engine: Engine, now: number, alarm: Alarm | undefined): number | undefined {
  const agenda = engine._agenda;
  const firstNewOrder = agenda._order;
  const stopsBefore = engine._beginPass?.(alarm);
  const newcomers: TimerData[] = [];
  try {
    for (let timer = agenda._queue._first(now); timer; timer = agenda._queue._first(now)) {
      // Runs never overlap, so this one waits for the last to finish.
      if (has(timer, Flag.Busy)) agenda._change(timer, State.Postponed);
      else if (timer._order >= firstNewOrder) {
        // A timer that was scheduled during this pass waits for the next, or a pass could go on for ever.
        agenda._change(timer, State.Postponed);
        newcomers.push(timer);
      } else if (stopsBefore?.(timer)) return timer._deadline;
      else if (has(timer, Flag.Sleep)) settleSleep(engine, timer);
      else run(engine, timer, false);
    }
  } finally {
    for (const timer of newcomers)
      if (stateOf(timer) === State.Postponed) agenda._change(timer, State.Queued);
  }
  return undefined;
}
