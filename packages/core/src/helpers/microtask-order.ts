// In a `withTimeout`, work that was due before the limit must win, and work that was due after it must lose. A host
// runs microtasks between two passes, which settles that. A synchronous `advance` or `tick` does not, so both kinds
// of work settle only afterwards, and the limit has to tell them apart.
//
// Microtasks run in the order in which they were queued, and so do those that they queue. So if a marker and the limit
// each keep queueing themselves, every round of the queue has the same order:
//
//     marker, earlier work, limit, later work │ marker, earlier work, limit, later work │ …
//
// A microtask belongs to earlier work if the marker has run in this round and the limit has not.
import type { Engine } from "../scheduler/engine";

/** A microtask that was queued ahead of all the passes that have run since microtasks last did. */
interface Marker {
  /** How many callbacks those passes have made. */
  _calls: number;
  /** How many times the marker has run. */
  _round: number;
  /** The last round that any limit waits for. */
  _lastRound: number;
}

interface MarkedEngine extends Engine {
  _marker?: Marker;
}

/** No microtask can tell that it is the last, so earlier work gets this many rounds. `advanceAsync` allows more. */
const ROUNDS = 200;
/** Work may be waiting for an earlier limit to expire, so each further limit waits this many more rounds. */
const MORE_ROUNDS = 16;
const MOST_ROUNDS = 1000;

/** Calls `step` once in each round of microtasks, for as long as it returns true. */
function eachRound(step: () => unknown): void {
  const next = (): void => {
    if (step()) Promise.resolve().then(next);
  };
  Promise.resolve().then(next);
}

/** Stands in for an alarm's `afterMicrotasks`, on a host that has none. */
export function afterRounds(callback: () => void): void {
  let round = 0;
  eachRound((): unknown => ++round <= ROUNDS || callback());
}

/** For the start of a pass, which must count its callbacks in the marker that this returns. */
export function placeMarker(engine: MarkedEngine): Marker {
  if (engine._marker?._round === 0) return engine._marker;
  const marker: Marker = { _calls: 0, _round: 0, _lastRound: 0 };
  engine._marker = marker;
  eachRound((): boolean => ++marker._round <= marker._lastRound);
  return marker;
}

/**
 * For a limit that has just come due. If no callback before it can have microtasks waiting, this returns undefined.
 * Otherwise it calls `onEnd` when those have had their rounds, and returns a test of whether one is running now.
 */
export function waitForEarlierWork(engine: MarkedEngine, onEnd: () => void): (() => boolean) | undefined {
  const marker = engine._marker;
  if (marker?._round !== 0 || marker._calls === 1) return undefined;
  const lastRound = marker._lastRound ? Math.min(marker._lastRound + MORE_ROUNDS, MOST_ROUNDS) : ROUNDS;
  let round = -1;
  marker._lastRound = lastRound;
  eachRound((): unknown => {
    round = marker._round;
    return round < lastRound || onEnd();
  });
  return (): boolean => marker._round !== round;
}
