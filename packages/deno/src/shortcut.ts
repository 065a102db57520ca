export interface Waiter {
  /** On the monotonic clock. */
  atMicros: number;
  wake(): void;
}

/**
 * A quicker way to wake than setTimeout, shared by all schedulers. It may fail to wake, since a timeout always
 * backs it up. It holds nothing while it has no waiter, which is what Deno.test's leak checks ask.
 */
export abstract class Shortcut {
  protected readonly waiters = new Set<Waiter>();
  /**
   * Those that joined when the host's wait may have ended already. Deno reports its end in a promise job, which
   * would wake them before the host had its turn, so they take the next wait.
   */
  readonly #latecomers = new Set<Waiter>();
  #isQueued = false;

  add(waiter: Waiter): void {
    if (!this.waiters.has(waiter) && this.mayHaveEnded()) this.#latecomers.add(waiter);
    this.waiters.add(waiter);
    this.queueSync();
  }

  /** Returns whether it was waiting. */
  delete(waiter: Waiter): boolean {
    this.#latecomers.delete(waiter);
    const wasWaiting = this.waiters.delete(waiter);
    if (wasWaiting) this.queueSync();
    return wasWaiting;
  }

  /** Starts, moves or ends the host's wait to suit `waiters`. */
  protected abstract sync(): void;

  /** Whether the host's wait has begun, and a call of `wakeUpTo` may be on its way. */
  protected abstract mayHaveEnded(): boolean;

  protected wakeUpTo(micros: number): void {
    for (const waiter of this.waiters) {
      if (this.#latecomers.delete(waiter) || waiter.atMicros > micros) continue;
      this.waiters.delete(waiter);
      waiter.wake();
    }
    // A turn later than usual, so that tidying up does not delay the code that awaits a timer.
    void Promise.resolve().then((): void => this.queueSync());
  }

  // Put off to a microtask, so that a timer that is set and cancelled before then costs no system call.
  private queueSync(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    void Promise.resolve().then((): void => {
      this.#isQueued = false;
      this.sync();
    });
  }
}
