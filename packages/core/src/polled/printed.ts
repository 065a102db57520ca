// The polled timers as the core exports them: each with what `console.log` shows of it. This is apart from them so
// that a board, which loads their files alone, does not pay for it. Each is a class rather than a constant, so that
// its type has a name that a user's declaration files can refer to.
import { printable } from "../printable";
import { Countdown as PlainCountdown } from "./countdown";
import { FixedStep as PlainFixedStep } from "./fixed-step";
import { Interval as PlainInterval } from "./interval";
import { Stopwatch as PlainStopwatch } from "./stopwatch";

function stateOf({ paused }: { paused: boolean }): string {
  return paused ? "paused" : "running";
}

/** A time limit to poll. It starts when it is made, unless it is made paused. */
export class Countdown extends /* @__PURE__ */ printable(PlainCountdown, "Countdown", (timer) => {
  const remaining = timer.remaining();
  const isCancelled = remaining === Infinity && timer._ms < Infinity;
  return { state: isCancelled ? "cancelled" : remaining ? stateOf(timer) : "expired", remaining };
}) {}

/** Steps a simulation by a constant amount, whatever the frame rate. It starts when it is made. */
export class FixedStep extends /* @__PURE__ */ printable(PlainFixedStep, "FixedStep", (loop) => ({
  step: loop._period,
  remaining: Math.max(0, loop._deadline - loop._clock.micros()) / 1000,
  steps: loop.steps,
  dropped: loop.dropped,
})) {}

/**
 * `if (millis() - last >= period)` without its drift and its rollover. It starts when it is made, unless it is
 * made paused.
 */
export class Interval extends /* @__PURE__ */ printable(PlainInterval, "Interval", (timer) => ({
  state: timer._left ? stateOf(timer) : "done",
  remaining: timer.remaining(),
  period: timer._period,
  runs: timer.runs,
})) {}

/** Measures how long something takes. It starts when it is made, unless it is made paused. */
export class Stopwatch extends /* @__PURE__ */ printable(PlainStopwatch, "Stopwatch", (watch) => ({
  state: stateOf(watch),
  elapsed: watch.elapsed(),
})) {}
