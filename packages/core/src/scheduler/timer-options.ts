import { checkKind, checkOptions, refuse } from "../check";
import type { AbortSignalLike } from "./abort-signal";

/** The options that a scheduler's methods take, as do the async and time-of-day helpers. */
export interface TimerOptions {
  /**
   * Cancels the timer when it aborts. A signal that has aborted already gives a cancelled timer. Any number of timers
   * share one listener on it, which is removed when the last of them ends.
   */
  signal?: AbortSignalLike | undefined;
  /** `false` lets the process end while the timer is running. */
  ref?: boolean | undefined;
}

/**
 * Checks `signal` and `ref`, and returns the options.
 * @hidden It is exported only for Tickwork's own packages.
 */
export function checkTimerOptions<O extends TimerOptions>(options: O | undefined): Partial<O> {
  const checked = checkOptions(options);
  const { signal, ref } = checked;
  // A signal that is passed as the options, and not in them, would be ignored without this check.
  if ((checked as Partial<AbortSignalLike>).aborted !== undefined)
    refuse(TypeError, "options", "{ signal }", options);
  if (signal) checkKind<AbortSignalLike>("signal", "an AbortSignal", signal, "addEventListener");
  if (ref !== undefined && typeof ref !== "boolean") refuse(TypeError, "ref", "true or false", ref);
  return checked;
}
