/** The program writes the first of these, both write the last, and the thread writes the rest. */
export const enum Count {
  /** Messages that were accepted and not withdrawn. */
  Expected,
  Sent,
  Dropped,
  Failed,
  /** The size of all that were sent, dropped or failed. */
  FinishedBytes,
  WorstLateMicros,
  /** Datagrams that have arrived, and are on their way to `onMessage`. */
  Unheard,
}

const BYTES = (Count.Unheard + 1) * BigInt64Array.BYTES_PER_ELEMENT;

/** One output's counts. They are in shared memory, so they are up to date even while either thread is stuck. */
export class Tally {
  readonly buffer: SharedArrayBuffer;
  readonly #counts: BigInt64Array;

  constructor(buffer: SharedArrayBuffer = new SharedArrayBuffer(BYTES)) {
    this.buffer = buffer;
    this.#counts = new BigInt64Array(buffer);
  }

  get(count: Count): number {
    return Number(Atomics.load(this.#counts, count));
  }

  add(count: Count, change: number): void {
    Atomics.add(this.#counts, count, BigInt(change));
  }

  /** How many messages are waiting or being written. */
  queued(): number {
    return this.get(Count.Expected) - this.get(Count.Sent) - this.get(Count.Dropped) - this.get(Count.Failed);
  }
}
