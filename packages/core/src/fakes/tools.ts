// What each tool that fakes timers lets others see, behind one interface.

/** Fake timers that are installed. Times are in milliseconds. */
export interface Fakes {
  /** The same value for as long as these fakes stay. */
  readonly _identity: unknown;
  /** It goes back when the fakes are reset, and may once they have gone. */
  _now(): number;
  _start(wake: () => void, ms: number): unknown;
  _stop(handle: unknown): void;
  /** Whether a timeout that has neither fired nor been stopped is still there. A reset drops them all. */
  _holds(handle: unknown): boolean;
}

/** The global object, as far as fakes touch it. */
export interface FakeHost {
  setTimeout: unknown;
  clearTimeout?: unknown;
  performance?: unknown;
}

interface Timeouts<Handle = unknown> {
  setTimeout(wake: () => void, ms: number): Handle;
  clearTimeout(handle: Handle): void;
  performance: { now(): number };
}

/** The clock that @sinonjs/fake-timers, and so Vitest and Jest, hang on each function that they fake. */
interface SinonClock extends Timeouts {
  /** By id. Older versions have a plain object. */
  timers: Map<number, unknown> | object;
}

interface NodeTestTimeout {
  runAt: number;
  priorityQueuePosition: number;
}

/** Bun marks its fakes with `true`. */
type Marked = { name?: string; clock?: SinonClock | true } | undefined;

export const LONGEST_FAKE_DELAY = 2 ** 31 - 1;
/** node:test has one time for dates and timers. A step this long is a date being set, and not time passing. */
const TEN_YEARS = 315e9;

/** Whether a timer function is a fake of Vitest, Jest, @sinonjs/fake-timers, node:test or Bun. */
export function isFake(timerFunction: unknown): boolean {
  // node:test has no mark, but its mocks are bound private methods.
  return !!(timerFunction as Marked)?.clock || !!(timerFunction as Marked)?.name?.startsWith("bound #");
}

/** `owner[name]` as the host supplied it, even under fakes. Those of node:test and Bun hide it: see `isFake`. */
export function unfaked<Owner, Name extends keyof Owner & string>(owner: Owner, name: Name): Owner[Name] {
  const originals = markOf(owner as FakeHost, owner[name]) as Record<string, Owner[Name]> | undefined;
  const found = originals?.[`_${name}`] ?? owner[name];
  // Tickwork's own stand-ins for a host's functions keep the original here.
  return (found as Record<symbol, Owner[Name]> | undefined)?.[Symbol.for("tickwork.host")] ?? found;
}

/** The fakes that have replaced `host.setTimeout`, if any. */
export function findFakes(host: FakeHost): Fakes | undefined {
  const mark = markOf(host, host.setTimeout);
  if (mark === true) return bunFakes(host as Timeouts<{ _destroyed: boolean }>);
  if (mark?.performance) return sinonFakes(mark);
  return !mark && isFake(host.setTimeout) ? nodeTestFakes(host as Timeouts<NodeTestTimeout>) : undefined;
}

function markOf(host: FakeHost, value: unknown): SinonClock | true | undefined {
  // A spy on a fake, as Jest's manual suggests for setTimeout, does not have its mark.
  return (value as Marked)?.clock ?? (host.clearTimeout as Marked)?.clock;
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
    // Bun fakes the time inside the real function.
    _now: (): number => (host.setTimeout === setTimeout ? host.performance.now() : 0),
    _start: setTimeout,
    _stop: clearTimeout,
    _holds: (handle: { _destroyed: boolean }): boolean => !handle._destroyed,
  };
}

/**
 * node:test's `tick` jumps to its end before it runs anything, which would make a periodic timer miss its runs.
 * So while a timeout from here is firing, the time is the one that it was set for.
 */
function nodeTestFakes({ setTimeout, clearTimeout }: Timeouts<NodeTestTimeout>): Fakes {
  let firingAt = Infinity;
  let time = 0;
  let origin = 0;

  /** The mock has no clock to read, but a timeout shows when it would run, and how many are before it. */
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

  /** A timeout that a reset has dropped still claims the first place, and clearing it would take another's. */
  function stop(handle: NodeTestTimeout): void {
    const first = setTimeout(probe, -Infinity);
    if (handle.priorityQueuePosition > 1) clearTimeout(handle);
    clearTimeout(first);
  }

  const holds = (handle: NodeTestTimeout): boolean =>
    handle.priorityQueuePosition < probe().priorityQueuePosition;
  return { _identity: setTimeout, _now: now, _start: start, _stop: stop, _holds: holds };
}
