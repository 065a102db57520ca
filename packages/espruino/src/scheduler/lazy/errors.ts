import type { Alarm } from "@tickwork/core";
import { arm } from "../arm";
import type { SchedulerData, TimerData } from "../data";
import { Flag } from "../flag";

/** Gives an error to `onError`, or else keeps it to be thrown. */
export function report(timer: TimerData, error: unknown): void {
  const owner = timer._owner;
  const onError = owner._onError;
  try {
    if (!onError) throw error;
    if (owner._alarm.run) owner._alarm.run(() => onError(error, timer), timer);
    else onError(error, timer);
  } catch (unhandled) {
    owner._errors = (owner._errors || []).concat([unhandled]);
    owner._needsCare = true;
  }
}

/** Throws the kept errors from index `first` on to the caller as one, or else hands each to `raise`. */
export function throwErrors(owner: SchedulerData, first: number, raise?: Alarm["raise"]): void {
  if (owner._current || !owner._errors) return;
  const errors = owner._errors.splice(first, owner._errors.length);
  if (!first) delete owner._errors;
  arm(owner);
  if (raise) for (const error of errors) raise(error);
  else if (errors.length === 1) throw errors[0];
  else if (errors.length) {
    const message = errors.map((error) => (error as Error | undefined)?.message).join("; ");
    throw Object.assign(new Error(message), { name: "AggregateError", errors });
  }
}

export function checkOpen(owner: SchedulerData): void {
  if (owner._isClosed) throw Object.assign(new Error("the scheduler is closed"), { _stopper: owner });
}

/** Why the promise of a cancelled timer is rejected. */
export function cancelReason(timer: TimerData): unknown {
  const signal = timer._signal;
  if (signal?.reason !== undefined) return signal.reason;
  const stopper = signal?.aborted ? signal : timer._owner;
  return Object.assign(new Error("timer cancelled"), { name: "AbortError", _stopper: stopper });
}

/** Whether the callback's promise was rejected by what stopped the timer: its signal, `cancelAll` or `close`. */
export function isOwnCancellation(timer: TimerData, reason: unknown): boolean {
  const signal = timer._signal;
  const stopper = (reason as { _stopper?: SchedulerData } | undefined)?._stopper;
  if (signal?.aborted && (reason === signal.reason || (stopper as unknown) === signal)) return true;
  return stopper === timer._owner || (!!stopper?._queue && !!(timer._flags & Flag.Cancelled));
}
