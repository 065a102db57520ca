import type { FixedStep, SchedulerOptions, Timer, TimerOptions } from "@tickwork/core";
import { checkFunction, checkOptions, refuse } from "@tickwork/core/host";
import { createScheduler } from "./create-scheduler";

/** The options of {@link runFrames}. `tolerance` has no effect, since the loop runs in every frame. */
export interface RunFramesOptions extends TimerOptions, SchedulerOptions {}

/**
 * Runs a game loop. In each animation frame it calls `update(stepMs)` for each whole step of `loop`, and then
 * `render(alpha)`. The timer that it returns pauses and ends it, and a throw ends it too.
 *
 * @example
 * ```ts browser
 * import { clock, FixedStep, runFrames } from "@tickwork/browser";
 *
 * let x = 0;
 * runFrames(
 *   new FixedStep(clock, 10),
 *   (stepMs) => (x += 0.05 * stepMs),
 *   () => (document.body.style.translate = `${x}px`),
 * );
 * ```
 */
export function runFrames(
  loop: FixedStep,
  update: (stepMs: number) => void,
  render: (alpha: number) => void,
  options?: RunFramesOptions,
): Timer {
  if (typeof loop?.advance !== "function") refuse(TypeError, "loop", "a FixedStep", loop);
  checkFunction("update", update);
  checkFunction("render", render);
  const { onError, signal, ref } = checkOptions(options);
  return createScheduler({ frames: true, onError }).task(
    (timer: Timer): number => {
      loop.advance((stepMs: number): void => (timer.state === "cancelled" ? undefined : update(stepMs)));
      if (timer.state !== "cancelled") render(loop.alpha);
      return 0;
    },
    { signal, ref },
  );
}
