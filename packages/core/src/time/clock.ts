/** A source of time. Polled timers and signals need no more than this. */
export interface Clock {
  /**
   * Microseconds from any fixed origin, with fractions if it has them. It never goes back and never wraps.
   * `CounterClock` makes such a clock from a counter that does.
   */
  micros(): number;
  /** Says which clock or driver this is: `"timerfd"`, `"setTimeout"`, `"virtual"` and so on. */
  readonly name?: string;
  /** The smallest step between two readings, in milliseconds. */
  readonly resolution?: number;
}

/** A clock that can also wake a scheduler. It is all that a platform supplies. */
export interface Driver extends Clock {
  /** Makes an alarm that calls `wake`, and starts nothing. Each scheduler makes one, independent of the others. */
  createAlarm(wake: () => void): Alarm;
  /** Whether a wake costs enough that many timers should share wakes, even if no `tolerance` is given. */
  readonly sharesWakes?: boolean | undefined;
}

/** A driver that always says what it is, as all of Tickwork's own do. */
export interface NamedDriver extends Driver {
  /** Says which driver this is: `"timerfd"`, `"setTimeout"`, `"virtual"` and so on. */
  readonly name: string;
  /** The smallest step between two readings, in milliseconds. */
  readonly resolution: number;
}

/**
 * A scheduler's one pending wake-up. It may wake early or for no reason, since the scheduler reads the clock again,
 * but it must never lose a wake-up. The scheduler answers every wake with `set` or `clear`. After that, `wake` may
 * throw a callback's error: let that reach the host.
 *
 * An alarm is a plain object whose functions do not use `this`, so that another driver can wrap it.
 */
export interface Alarm {
  /**
   * Replaces the pending wake-up with one at `atMicros` on the driver's clock. That time may be past, or further off
   * than the host's longest delay, or Infinity. `keepAlive` says whether the process must stay up meanwhile.
   *
   * Never call `wake` from inside `set` or from a microtask: the event loop must get a turn first.
   */
  set(atMicros: number, keepAlive: boolean): void;
  /** Drops the pending wake-up, if there is one, and lets the process end. */
  clear(): void;
  /** Frees what the alarm holds. It comes after `clear`, and nothing follows it. */
  close?(): void;
  /** Hands an error to the host without throwing it. Without this, `wake` throws all the errors of a pass as one. */
  raise?: ((error: unknown, origin?: unknown) => void) | undefined;
  /** Returns `callback(timer)`. It is for a host that gives each callback an async context of its own. */
  run?: (<T>(callback: (timer: T) => unknown, timer: T, origin?: unknown) => unknown) | undefined;
  /**
   * Is called from the call that sets a timer. What it returns is that timer's `origin` in `run` and `raise`. Anything
   * but undefined makes the timer take more memory.
   */
  capture?: ((timer: { readonly state: string; hasRef(): boolean }) => unknown) | undefined;
  /**
   * Calls back once no microtask is left, in the same turn of the event loop. It separates two `withTimeout` limits
   * that are due together. Without it, the scheduler waits 200 rounds of microtasks between them. If `raise` is
   * missing too, each gets a wake of its own.
   */
  afterMicrotasks?: ((callback: () => void) => void) | undefined;
  /** Whether a test is moving the time by hand at present. Errors are then thrown to that test, and not raised. */
  isSimulated?: (() => boolean) | undefined;
  /** Adds an abort listener that `stopImmediatePropagation` cannot block, and returns a function that removes it. */
  listen?: ((signal: object, onAbort: () => void) => () => void) | undefined;
}
