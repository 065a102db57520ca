// The core exports these subclasses of the polled timers, which add what `console.log` shows. A board loads the
// plain classes' files alone, and so saves that code. Each is declared as a class and not as a constant, so that
// its type has a name that a user's declaration files can refer to.
import { printable } from "../printable";
import { Countdown as PlainCountdown } from "./countdown";
import { FixedStep as PlainFixedStep } from "./fixed-step";
import { Interval as PlainInterval } from "./interval";
import { Stopwatch as PlainStopwatch } from "./stopwatch";

function stateOf({ paused }: { paused: boolean }): string {
  return paused ? "paused" : "running";
}

/**
 * A time limit that your loop polls: a time-out, a cooldown or a progress bar.
 *
 * It starts when it is made, unless it is made paused. `expired()` stays true, so to act only once, `cancel()` it
 * when you act.
 *
 *     time        0         100       200
 *     expired()   __________###############
 *     progress()  0   0.5   1         1
 *
 * @example
 * ```ts
 * import { clock, Countdown, timers } from "@tickwork/node";
 *
 * const limit = new Countdown(clock, 50);
 * while (!limit.expired()) {
 *   console.log(limit.remaining(), "ms left");
 *   await timers.sleep(10);
 * }
 * ```
 */
export class Countdown extends /* @__PURE__ */ printable(PlainCountdown, "Countdown", (timer) => {
  const remaining = timer.remaining();
  const isCancelled = remaining === Infinity && timer._ms < Infinity;
  return { state: isCancelled ? "cancelled" : remaining ? stateOf(timer) : "expired", remaining };
}) {}

/**
 * Steps a game or a simulation by a constant amount of time, whatever the frame rate.
 *
 * It starts when it is made. It does not pace the frames: call `advance` from `requestAnimationFrame` or from
 * `every`. To pause it, build it on a {@link ScaledClock}.
 *
 *     steps due    |    |    |    |    |    |
 *     frames         ^ ^           ^     ^
 *     steps taken    1 0           3     1
 *
 * @example
 * ```ts
 * import { clock, FixedStep, timers } from "@tickwork/node";
 *
 * const physics = new FixedStep(clock, 10);
 * let x = 0;
 * const move = (stepMs: number) => (x += 0.1 * stepMs);
 * timers.every(16, () => physics.advance(move), { count: 3 });
 * ```
 */
export class FixedStep extends /* @__PURE__ */ printable(PlainFixedStep, "FixedStep", (loop) => ({
  step: loop._period,
  remaining: Math.max(0, loop._deadline - loop._clock.micros()) / 1000,
  steps: loop.steps,
  dropped: loop.dropped,
})) {}

/**
 * A period that your loop polls. It replaces `if (millis() - last >= period)`, which drifts and rolls over.
 *
 * It starts when it is made, unless it is made paused. It has the options and the deadlines of
 * {@link Scheduler.every}, but it calls nothing and wakes nothing.
 *
 *     time     0         100       200       300
 *     polls    . . . . . . . . . . . . . . . . .
 *     poll()   __________#_________#_________#__
 *
 * @example
 * ```ts
 * import { clock, Interval } from "@tickwork/node";
 *
 * const report = new Interval(clock, 10);
 * while (report.runs < 3) {
 *   if (report.poll()) console.log("report", report.runs);
 * }
 * ```
 */
export class Interval extends /* @__PURE__ */ printable(PlainInterval, "Interval", (timer) => ({
  state: timer._left ? stateOf(timer) : "done",
  remaining: timer.remaining(),
  period: timer._period,
  runs: timer.runs,
})) {}

/**
 * Measures how long something takes. Setting the system's date does not affect it.
 *
 * It starts when it is made, unless it is made paused.
 *
 *     time       0    100  200  300  400  500
 *     running    ##########__________######
 *     elapsed()  0    100  200  200  200  300
 *
 * @example
 * ```ts
 * import { clock, Stopwatch, timers } from "@tickwork/node";
 *
 * const watch = new Stopwatch(clock);
 * await timers.sleep(20);
 * console.log(`It took ${watch.elapsed()} ms`);
 * ```
 */
export class Stopwatch extends /* @__PURE__ */ printable(PlainStopwatch, "Stopwatch", (watch) => ({
  state: stateOf(watch),
  elapsed: watch.elapsed(),
})) {}
