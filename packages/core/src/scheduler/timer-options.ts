import { checkKind, checkOptions, refuse } from "../check";
import type { AbortSignalLike } from "./abort-signal";

export interface TimerOptions {
  /** Cancels the timer when it aborts. */
  signal?: AbortSignalLike | undefined;
  /** `false` lets the process end while the timer is running. */
  ref?: boolean | undefined;
}

export function checkTimerOptions<O extends TimerOptions>(options: O | undefined): Partial<O> {
  const checked = checkOptions(options);
  const { signal, ref } = checked;
  // A signal in place of the options would never be listened to.
  if ((checked as Partial<AbortSignalLike>).aborted !== undefined)
    refuse(TypeError, "options", "{ signal }", options);
  if (signal) checkKind<AbortSignalLike>("signal", "an AbortSignal", signal, "addEventListener");
  if (ref !== undefined && typeof ref !== "boolean") refuse(TypeError, "ref", "true or false", ref);
  return checked;
}
