// Works out a timer's next deadline. After any of these, the caller must tell the Agenda, which moves the timer.
import { waitMicros } from "../time/micros";
import { countMissed, startSeries, stepSeries } from "../time/series";
import { Flag } from "./state";
import { type Extras, extend, Kind, type TimerData } from "./timer-data";

/** Starts a timer over. Its first deadline is one wait after `start`, or `start` itself if `isImmediate`. */
export function plan(timer: TimerData, start: number, isImmediate?: boolean): void {
  // A plain one-shot stores no start: `setPeriod` takes its wait from its deadline. That fails if it is immediate or
  // infinite, so those get extras.
  const extras = isImmediate || timer._wait === Infinity ? extend(timer) : timer._extras;
  if (extras) {
    startSeries(extras, start, isImmediate);
    extras._carry = 0;
    timer._wait = extras._period;
  }
  timer._setDeadline(extras ? extras._deadline : start + waitMicros(timer._wait));
  timer._status &= ~Flag.OfLastPlan;
}

/**
 * Is called when a series is about to run, and the deadline after this one has passed too. It drops deadlines as the
 * series' policy says, and returns the one to serve instead.
 */
export function dropMissed(series: Extras, now: number): number {
  series._missed = countMissed(series, now) + 1;
  stepSeries(series, series._missed - 1);
  const served = series._last;
  if (series._kind === Kind.Delay) startSeries(series, now);
  return served;
}

/**
 * Plans a task's next run. If that time has passed, the task goes on from `now`, unless it passed within the `held`
 * microseconds that are excused.
 */
export function planTask(timer: TimerData, ms: number, now: number, held: number): void {
  const task = extend(timer);
  const isFromFinish = task._kind === Kind.TaskFromFinish;
  const exact = Math.max(0, ms) * 1000 + task._carry;
  const whole = Math.floor(exact + 0.5);
  const deadline = (isFromFinish ? now : task._last) + whole;
  const isOverdue = deadline < now - held;
  task._carry = isOverdue || isFromFinish || whole === Infinity ? 0 : exact - whole;
  task._deadline = isOverdue ? now : deadline;
  timer._setDeadline(task._deadline);
  timer._wait = ms;
}

/** A pause shifts a timer by -now, and a resume by +now. */
export function shift(timer: TimerData, micros: number): void {
  const extras = extend(timer);
  timer._setDeadline(timer._deadline + micros);
  extras._deadline += micros;
  extras._last += micros;
}
