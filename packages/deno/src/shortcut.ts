import { type AlarmEntry, AlarmHeap } from "@tickwork/core/host";

/** It waits on one shortcut at a time. Its deadline is in microseconds on the monotonic clock. */
export interface Waiter extends AlarmEntry {
  wake(): void;
}

/** A waiter that is not waiting yet. */
export function createWaiter(wake: () => void): Waiter {
  return { at: Infinity, order: 0, slot: -1, wake };
}

/**
 * A quicker way to wake than setTimeout, shared by all schedulers. It may fail to wake, since a timeout always
 * backs it up. It holds nothing while it has no waiter, which is what Deno.test's leak checks ask.
 */
export abstract class Shortcut {
  protected readonly waiters = new AlarmHeap<Waiter>();
  /**
   * Those that joined when the host's wait may have ended already. Deno reports its end in a promise job, which
   * would wake them before the host had its turn, so they take the next wait.
   */
  readonly #latecomers = new Set<Waiter>();
  #isQueued = false;

  /** Adds a waiter, or moves one that is waiting. */
  add(waiter: Waiter, atMicros: number): void {
    if (waiter.slot < 0 && this.mayHaveEnded()) this.#latecomers.add(waiter);
    this.waiters.place(waiter, atMicros);
    this.queueSync();
  }

  /** Returns whether it was waiting. */
  delete(waiter: Waiter): boolean {
    this.#latecomers.delete(waiter);
    const wasWaiting = waiter.slot >= 0;
    this.waiters.remove(waiter);
    if (wasWaiting) this.queueSync();
    return wasWaiting;
  }

  /** Starts, moves or ends the host's wait to suit `waiters`. */
  protected abstract sync(): void;

  /** Whether the host's wait has begun, and a call of `wakeUpTo` may be on its way. */
  protected abstract mayHaveEnded(): boolean;

  protected wakeUpTo(micros: number): void {
    const skipped: [Waiter, number][] = [];
    for (let waiter = this.waiters.first(); waiter && waiter.at <= micros; waiter = this.waiters.first()) {
      const { at } = waiter;
      this.waiters.remove(waiter);
      if (this.#latecomers.has(waiter)) skipped.push([waiter, at]);
      else waiter.wake();
    }
    this.#latecomers.clear();
    for (const [waiter, at] of skipped) this.waiters.place(waiter, at);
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
