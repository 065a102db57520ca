// Puts the three kinds of fake timers behind one interface: those of @sinonjs/fake-timers (which Vitest and Jest use),
// of Bun, and of node:test.
import { type FakeHost, isFake, markOf } from "./originals";

/** Fake timers that are installed. Times are in milliseconds. */
export interface Fakes {
  /** It keeps the same value until these fakes are removed. */
  readonly _identity: unknown;
  /** The fake time. It goes back when the fakes are reset, and may do so after they have been removed. */
  _now(): number;
  _start(wake: () => void, ms: number): unknown;
  _stop(handle: unknown): void;
  /** Whether a timeout that has neither fired nor been stopped is still there. A reset drops them all. */
  _holds(handle: unknown): boolean;
}

interface Timeouts<Handle = unknown> {
  setTimeout(wake: () => void, ms: number): Handle;
  clearTimeout(handle: Handle): void;
  performance: { now(): number };
}

interface SinonClock extends Timeouts {
  /** The pending timeouts by id. Older versions have a plain object. */
  timers: Map<number, unknown> | object;
}

interface NodeTestTimeout {
  runAt: number;
  priorityQueuePosition: number;
}

export const LONGEST_FAKE_DELAY = 2 ** 31 - 1;
/**
 * node:test has one time for dates and timers. A step this long is taken for a date being set, not for time passing.
 */
const TEN_YEARS = 315e9;

/** The fakes that have replaced `host.setTimeout`, if any. */
export function findFakes(host: FakeHost): Fakes | undefined {
  const mark = markOf(host, host.setTimeout) as SinonClock | true | undefined;
  if (mark === true) return bunFakes(host as Timeouts<{ _destroyed: boolean }>);
  if (mark?.performance) return sinonFakes(mark);
  return !mark && isFake(host.setTimeout) ? nodeTestFakes(host as Timeouts<NodeTestTimeout>) : undefined;
}

function sinonFakes(clock: SinonClock): Fakes {
  return {
    _identity: clock,
    _now: clock.performance.now,
    _start: clock.setTimeout,
    _stop: clock.clearTimeout,
    _holds: (id: number): boolean => ("has" in clock.timers ? clock.timers.has(+id) : (+id) in clock.timers),
  };
}

function bunFakes(host: Timeouts<{ _destroyed: boolean }>): Fakes {
  const { setTimeout, clearTimeout } = host;
  return {
    _identity: setTimeout,
    // Bun does not replace `performance.now`, but makes it give the fake time until the fakes are removed.
    _now: (): number => (host.setTimeout === setTimeout ? host.performance.now() : 0),
    _start: setTimeout,
    _stop: clearTimeout,
    _holds: (handle: { _destroyed: boolean }): boolean => !handle._destroyed,
  };
}

/**
 * node:test's `tick` jumps to its end before it runs anything, which would make a periodic timer miss its runs.
 * So while one of our timeouts is firing, `now` gives the time that it was set for.
 */
function nodeTestFakes({ setTimeout, clearTimeout }: Timeouts<NodeTestTimeout>): Fakes {
  let firingAt = Infinity;
  let time = 0;
  let origin = 0;

  /** The mock has no clock to read. A distant timeout shows the time, and by its position how many others there are. */
  function probe(): NodeTestTimeout {
    const timeout = setTimeout(probe, LONGEST_FAKE_DELAY);
    const seen = { ...timeout };
    clearTimeout(timeout);
    seen.runAt -= LONGEST_FAKE_DELAY;
    if (Math.abs(seen.runAt - origin - time) > TEN_YEARS) origin = seen.runAt - time;
    seen.runAt -= origin;
    return seen;
  }

  function now(): number {
    time = Math.min(probe().runAt, Math.max(time, firingAt));
    return time;
  }

  function start(wake: () => void, ms: number): NodeTestTimeout {
    const at = now() + ms;
    return setTimeout((): void => {
      const outer = firingAt;
      firingAt = at;
      try {
        wake();
      } finally {
        firingAt = outer;
      }
    }, at - probe().runAt);
  }

  /**
   * The mock clears a timeout by its position in a queue. One that a reset has dropped still claims position 1, so
   * clearing it would remove another timeout. A decoy takes that position first, which tells the two cases apart.
   */
  function stop(handle: NodeTestTimeout): void {
    const first = setTimeout(probe, -Infinity);
    if (handle.priorityQueuePosition > 1) clearTimeout(handle);
    clearTimeout(first);
  }

  const holds = (handle: NodeTestTimeout): boolean =>
    handle.priorityQueuePosition < probe().priorityQueuePosition;
  return { _identity: setTimeout, _now: now, _start: start, _stop: stop, _holds: holds };
}
