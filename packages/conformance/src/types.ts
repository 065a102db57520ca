import type * as Core from "@tickwork/core";

/** What an adapter exports. */
export type Api = typeof Core & {
  clock: Core.Clock;
  timers: Core.Scheduler;
  createScheduler(options?: Core.SchedulerOptions): Core.Scheduler;
};

/** A case's checks. None throws, so they are safe inside callbacks; the first failure is reported. */
export interface Checks {
  /** Checks that `condition` is truthy. `what` is the message if it is not. */
  ok(condition: unknown, what: string): void;
  /** Arrays are compared item by item, and numbers to a nanosecond: Espruino parses `0.3` inexactly. */
  equal(actual: unknown, expected: unknown, what?: string): void;
  /** The error must be of this kind, and its message must hold each of `words`. */
  throws(action: () => unknown, kind: string, words?: string[]): void;
  /** The same for a promise's rejection. */
  rejects(promise: PromiseLike<unknown>, kind: string): PromiseLike<void>;
}

/** What a case works with. All of it is new for each case. */
export interface Context extends Checks {
  /** The exports under test. */
  api: Api;
  /** At 0 in a virtual case, and the driver under test in a live one. */
  clock: Core.Driver;
  /** A scheduler on `clock`, in a live piece or one that needs `Scheduler`. It is closed after the case. */
  timers: Core.Scheduler;
  /** Returns the time of `clock`, in milliseconds. */
  now(): number;
  /** Moves virtual time on and runs what falls due, as `VirtualClock.advance` does. Only a virtual case has it. */
  advance(ms: number): void;
  /** Does the same, and lets promises settle on the way. */
  advanceAsync(ms: number): Promise<void>;
  /** Moves virtual time on and runs nothing, as a stall would. */
  jump(ms: number): void;
  /** Adds `label@now` to the log. */
  note(label: unknown): void;
  /** A callback that notes `label`. */
  noting(label: string): () => void;
  /** Checks the log, as in `"a@10 b@20"`, and empties it. */
  noted(expected: string): void;
}

/** A case that returns a promise lasts until that settles. One that checks nothing fails. */
export type Case = (t: Context) => unknown;

/**
 * A few cases that load together.
 *
 * Each piece is also an entry of its own, `@tickwork/conformance/pieces/<name>`, which exports it as `piece`. That
 * entry imports nothing, so a small board can load one at a time.
 */
export interface Piece {
  /** The name that starts each of its lines of TAP. */
  name: string;
  /**
   * What its cases run on.
   *
   * - `"virtual"` runs three times: on a `VirtualClock`, and on `CounterClock`s that wrap at 2^31 and at 2^32
   *   during the case.
   * - `"plain"` uses no clock, or makes its own.
   * - `"live"` runs in real time, on `api.createScheduler({ onError })` and its clock.
   */
  kind: "virtual" | "plain" | "live";
  /** Every export that the piece and its clocks use. */
  needs: (keyof Api)[];
  /** Calls `test` once for each of its cases. */
  define(test: (title: string, body: Case) => void): void;
}

/** The options that {@link runSuite} and `startRun` share. */
export interface RunOptions {
  /** Gets each line of TAP, without its line end. */
  print(line: string): void;
  /** Exports that may be absent: cases that need one are skipped. Any other absence is a failure. */
  allowMissing?: readonly string[] | undefined;
  /**
   * Starts a generous time limit on a host timer, and returns a function that stops it. This makes a hung case a
   * failure. Without it, such a case leaves the output with no closing line.
   */
  watchdog?: ((expire: () => void) => () => void) | undefined;
  /** Calls `next` later, between two cases. The default is a microtask: use a host timer if the host needs a turn. */
  defer?: ((next: () => void) => void) | undefined;
}

/** How many cases ended in each way. */
export interface Totals {
  /** The cases that passed. */
  passed: number;
  /** The cases that failed. */
  failed: number;
  /** The cases that were skipped, because they need an export that `allowMissing` excuses. */
  skipped: number;
}
