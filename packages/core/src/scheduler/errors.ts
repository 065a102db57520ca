import { namedError } from "../named-error";
import type { Alarm } from "../time/clock";
import type { Engine, Failure } from "./engine";
import { rareOf, type TimerData } from "./timer-data";

/** Gives an error to `onError`, or else keeps it to be thrown. */
export function report(engine: Engine, timer: TimerData, error: unknown): void {
  const onError = engine._onError;
  const origin = rareOf(timer)?._origin;
  try {
    if (!onError) throw error;
    engine._call((): void => onError(error, timer as never), timer, origin);
  } catch (unhandled) {
    engine._failures.push({ _error: unhandled, _origin: origin });
    engine._agenda._refs++;
  }
}

/** Hands over the kept errors from index `first` on: each to the alarm's `raise`, or else all as one to the caller. */
export function throwErrors(engine: Engine, first: number, alarm?: Alarm): void {
  const agenda = engine._agenda;
  if (agenda._isInPass || engine._failures.length <= first) return;
  const failures = engine._failures.splice(first);
  agenda._refs -= failures.length;
  agenda._wakeBy(Infinity);
  // In simulated time the caller is the test that moved the time on, and it should get the errors.
  const raise = !alarm?.isSimulated?.() && alarm?.raise;
  if (!raise) throw asOne(failures.map((failure: Failure): unknown => failure._error));
  for (const { _error: error, _origin: origin } of failures) {
    if (origin === undefined) raise(error);
    else raise(error, origin);
  }
}

function asOne(errors: unknown[]): unknown {
  if (errors.length === 1) return errors[0];
  const message = errors.map((error) => (error as Error | undefined)?.message).join("; ");
  return typeof AggregateError === "function"
    ? new AggregateError(errors, message)
    : Object.assign(namedError("AggregateError", message), { errors });
}
