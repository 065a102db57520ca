/** A source of time. */
export interface Clock {
  /** Microseconds from any fixed origin, fractions allowed. It never goes back and never wraps. */
  micros(): number;
  /** What is in use: "timerfd", "setTimeout", "virtual" and so on. */
  readonly name?: string;
  /** The smallest step between two readings, in milliseconds. */
  readonly resolution?: number;
}

/** A clock that can also wake a scheduler. It is all that a platform supplies. */
export interface Driver extends Clock {
  /** Each scheduler makes one alarm. Making it starts nothing. */
  createAlarm(wake: () => void): Alarm;
  /** Whether a wake costs enough that a crowd of timers should share them, if no `tolerance` is given. */
  readonly sharesWakes?: boolean | undefined;
}

/** A driver that ships with Tickwork, which always says what it is. */
export interface NamedDriver extends Driver {
  readonly name: string;
  readonly resolution: number;
}

/**
 * One pending wake-up. An alarm may wake early or for no reason, since the scheduler reads the clock again,
 * but it must not lose a wake-up. Every wake is answered with `set` or `clear`. `wake` may throw a
 * callback's error once it has done so; let that reach the host. An alarm is a plain object whose functions
 * do not use `this`, so that another driver can wrap it.
 */
export interface Alarm {
  /**
   * Replaces the pending wake-up with one at `atMicros` on the driver's clock. The time may be past, or
   * further off than the host's longest delay, or Infinity. `wake` is never called from inside `set`, and
   * the host gets its turn first. `keepAlive` says whether the process must stay up meanwhile.
   */
  set(atMicros: number, keepAlive: boolean): void;
  /** Drops the pending wake-up, if there is one, and lets the process end. */
  clear(): void;
  /** Frees what the alarm holds. It comes after `clear`, and nothing follows it. */
  close?(): void;
  /** Hands an error to the host without throwing it. Without this, errors of one pass are thrown as one. */
  raise?: ((error: unknown, origin?: unknown) => void) | undefined;
  /** Calls a timer's callback, for a host that gives each callback a context of its own. */
  run?: (<T>(callback: (timer: T) => unknown, timer: T, origin?: unknown) => unknown) | undefined;
  /**
   * Called in the call that sets a timer. What it gives is that timer's `origin` in `run` and `raise`. Anything
   * but undefined makes the timer larger.
   */
  capture?: ((timer: { readonly state: string; hasRef(): boolean }) => unknown) | undefined;
  /**
   * Calls back once promise jobs have run out, in the same turn of the event loop. Without this, a host that has
   * `raise` is given 200 of them between two time limits that are due together.
   */
  afterMicrotasks?: ((callback: () => void) => void) | undefined;
  /** Whether fake timers drive it now. Errors are then thrown to whoever advances those, and not raised. */
  isSimulated?: (() => boolean) | undefined;
  /** Adds an abort listener that no other listener can hold back, and returns what removes it. */
  listen?: ((signal: object, onAbort: () => void) => () => void) | undefined;
}
