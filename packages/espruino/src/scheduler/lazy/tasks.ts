import { place } from "../agenda";
import type { TimerData } from "../data";
import { Flag } from "../flag";
import { checkNumber } from "../from-core";
import { nowFor } from "./deadlines";
import { report } from "./errors";

/** Ends a task, or plans its next run, by what its callback gave. If this is cut short, the task stays undecided. */
export function decide(task: TimerData): void {
  const wait = task._wait;
  const decided = task._flags & ~(Flag.Undecided | Flag.Retimed);
  if (wait === undefined || wait === null) task._flags = decided | Flag.Spent;
  else if (!(task._flags & Flag.Live) || task._flags & Flag.Retimed) task._flags = decided;
  else {
    try {
      plan(task, checkNumber("a task's wait (ms)", wait as number));
    } catch (error) {
      task._flags = decided | Flag.Spent;
      report(task, error);
    }
  }
}

/** How many microseconds the deadline that the task has served was held to share a wake. The rest was a stall. */
function heldFor(task: TimerData, now: number): number {
  const owner = task._owner;
  if (!owner._tolerance) return 0;
  owner._heldUntil = Math.max(owner._heldUntil ?? -Infinity, Math.min(owner._plannedAt ?? -Infinity, now));
  return Math.max(0, Math.min(owner._tolerance, owner._heldUntil - task._start));
}

/** Waits add up before they are rounded, until the task falls further behind than it was held, and goes on from now. */
function plan(task: TimerData, ms: number): void {
  const now = nowFor(task);
  const exact = Math.max(0, ms) * 1000 + (task._carry as number);
  const whole = Math.floor(exact + 0.5);
  if (task._isFromFinish) task._start = now;
  const isBehind = task._start + whole + heldFor(task, now) < now;
  task._carry = isBehind || task._isFromFinish || whole === Infinity ? 0 : exact - whole;
  place(task, task._flags & ~(Flag.Postponed | Flag.Undecided), isBehind ? now : task._start + whole);
}
