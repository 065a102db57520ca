/** The part of an AbortSignal that Tickwork uses, so that the core needs neither DOM nor Node types. */
export interface AbortSignalLike {
  /** Whether it has aborted. */
  readonly aborted: boolean;
  /** Why it aborted. Promises that it ends are rejected with this. */
  readonly reason?: unknown;
  /** Calls `listener` when it aborts. */
  addEventListener(type: "abort", listener: () => void): void;
  /** Undoes `addEventListener`. */
  removeEventListener(type: "abort", listener: () => void): void;
}
