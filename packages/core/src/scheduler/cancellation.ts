// Stopping a scheduler or aborting a signal rejects the sleeps that async callbacks are awaiting, and so those
// callbacks' own promises. This file marks and recognises such rejections, so that they are not reported as errors.
import { namedError } from "../named-error";
import type { AbortSignalLike } from "./abort-signal";
import type { Engine } from "./engine";
import { State, stateOf } from "./state";
import { rareOf, type TimerData } from "./timer-data";

interface MaybeCancellation {
  name?: unknown;
  cause?: unknown;
  stoppedBy?: Engine["_wake"];
}

function stoppedBy(engine: Engine, error: Error): Error {
  return Object.defineProperty(error, "stoppedBy", { value: engine._wake });
}

/** Why a promise whose timer was cancelled is rejected. */
export function cancelReason(engine: Engine, timer: TimerData): unknown {
  const signal = signalOf(timer);
  if (signal?.reason !== undefined) return signal.reason;
  const error = namedError("AbortError", "timer cancelled");
  return signal?.aborted ? error : stoppedBy(engine, error);
}

function signalOf(timer: TimerData): AbortSignalLike | undefined {
  return rareOf(timer)?._link?._watch._signal;
}

export function checkOpen(engine: Engine): void {
  if (engine._isClosed) throw stoppedBy(engine, new Error("the scheduler is closed"));
}

/** Whether the callback's promise was rejected by what stopped the timer: its signal, `cancelAll` or `close`. */
export function isOwnCancellation(engine: Engine, timer: TimerData, reason: unknown): boolean {
  const stopper = (reason as MaybeCancellation | undefined)?.stoppedBy;
  const isStopped = stopper === engine._wake || (stopper !== undefined && stateOf(timer) === State.Cancelled);
  return isStopped || isAbortOf(signalOf(timer), reason);
}

export function isAbortOf(signal: AbortSignalLike | undefined, reason: unknown): boolean {
  if (!signal?.aborted) return false;
  const { name, cause } = (reason || {}) as MaybeCancellation;
  // Node's own functions wrap the signal's reason.
  return reason === signal.reason || (name === "AbortError" && cause === signal.reason);
}
