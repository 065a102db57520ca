// A host runs promise jobs between two passes. `advance`, `tick` and fake timers do not, so work that was due before
// a limit and work that was due after it both settle later. Jobs run in the order in which they were queued, and so
// do the jobs that those queue. Two chains of jobs therefore keep the two kinds of work apart, lap after lap:
//
//     marker, earlier work, limit, later work, marker, earlier work, limit, later work, …
import type { Engine } from "../scheduler/engine";

/** A job that was queued before the first pass that promise jobs have not followed yet. */
interface Marker {
  /** Callbacks since then. */
  _calls: number;
  _laps: number;
  _lastLap: number;
}

interface MarkedEngine extends Engine {
  _marker?: Marker;
}

/** No job can tell that the others have run out, so earlier work gets this many. It is less than `advanceAsync` allows. */
export const LAPS = 200;
/** Work may be waiting for an earlier limit to give up, so each further limit adds some. */
const MORE_LAPS = 16;
const MOST_LAPS = 1000;

export function later(job: () => void): void {
  Promise.resolve().then(job);
}

/** For the start of a pass, which counts its callbacks in the marker that this gives. */
export function placeMarker(engine: MarkedEngine): Marker {
  if (engine._marker?._laps === 0) return engine._marker;
  const marker: Marker = { _calls: 0, _laps: 0, _lastLap: 0 };
  const lap = (): void => {
    if (++marker._laps <= marker._lastLap) later(lap);
  };
  engine._marker = marker;
  later(lap);
  return marker;
}

/**
 * For a timer's callback. If earlier callbacks' jobs have yet to run, it calls `onEnd` when they have had their turn,
 * and returns a function that says whether the present job is one of them.
 */
export function waitForEarlierJobs(engine: MarkedEngine, onEnd: () => void): (() => boolean) | undefined {
  const marker = engine._marker;
  if (marker?._laps !== 0 || marker._calls === 1) return undefined;
  const lastLap = marker._lastLap ? Math.min(marker._lastLap + MORE_LAPS, MOST_LAPS) : LAPS;
  let seenLaps = -1;
  const lap = (): void => {
    seenLaps = marker._laps;
    if (seenLaps < lastLap) later(lap);
    else onEnd();
  };
  marker._lastLap = lastLap;
  later(lap);
  return (): boolean => marker._laps !== seenLaps;
}
