// A sleep is a one-shot whose callback is its promise's `resolve`. That calls no code of the user's, so it needs none
// of what run.ts does. With 100,000 pending, a closure around `resolve` made each sleep about a third slower.
import { cancelReason } from "./cancellation";
import type { Engine } from "./engine";
import { isLive, State } from "./state";
import type { TimerData } from "./timer-data";

/** Resolves a sleep that is due, or rejects one that has been cancelled. */
export function settleSleep(engine: Engine, sleep: TimerData): void {
  const isDue = isLive(sleep);
  sleep._callback((isDue ? undefined : Promise.reject(cancelReason(engine, sleep))) as never);
  if (isDue) engine._agenda._end(sleep, State.Done);
}
