// These index one buffer: the time as its first 64-bit word, and the rest as the 32-bit words after that.
const NEXT_LOOK = 0;
const WRITTEN = 2;
const WITHDRAWN = 3;
const IDLE_UNHEARD = 4;
const BYTES = 24;

/**
 * The few words of memory by which a program and its output thread keep in step, with no lock. Times are in
 * microseconds, on the program's clock.
 *
 * Most messages are due after the thread's next wake, so the program leaves it asleep. No message is overlooked,
 * because each side writes before it reads:
 *
 *     program   counts a message as written, then reads nextLook, and wakes the thread if that is too late
 *     thread    sets nextLook, then reads how many are written, and looks again if that has changed
 */
export class Control {
  readonly buffer: SharedArrayBuffer;
  readonly #times: BigInt64Array;
  readonly #counts: Int32Array;

  constructor(buffer: SharedArrayBuffer = new SharedArrayBuffer(BYTES)) {
    this.buffer = buffer;
    this.#times = new BigInt64Array(buffer);
    this.#counts = new Int32Array(buffer);
  }

  /** When the thread will next read the log. If that has passed, it is when the thread was last seen at work. */
  get nextLook(): number {
    return Number(Atomics.load(this.#times, NEXT_LOOK));
  }

  set nextLook(micros: number) {
    Atomics.store(this.#times, NEXT_LOOK, BigInt(Math.floor(Math.min(micros, Number.MAX_SAFE_INTEGER))));
  }

  /** How many messages have been put in the log. It wraps at 32 bits. */
  get written(): number {
    return Atomics.load(this.#counts, WRITTEN);
  }

  countWritten(): void {
    Atomics.add(this.#counts, WRITTEN, 1);
  }

  /** How many withdrawn messages the thread has yet to discard. */
  get withdrawn(): number {
    return Atomics.load(this.#counts, WITHDRAWN);
  }

  countWithdrawn(change: number): void {
    Atomics.add(this.#counts, WITHDRAWN, change);
  }

  /** Whether the thread may post that it is idle. Only one such report waits at a time, however busy the program is. */
  claimIdleReport(): boolean {
    return Atomics.exchange(this.#counts, IDLE_UNHEARD, 1) === 0;
  }

  hearIdleReport(): void {
    Atomics.store(this.#counts, IDLE_UNHEARD, 0);
  }
}
