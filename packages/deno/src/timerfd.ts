import { monotonicMicros } from "./clocks";
import { CLOCK_MONOTONIC, closeWithThread, type Libc, readKernelClock, useLibc } from "./libc";
import { createWaiter, Shortcut } from "./shortcut";

const TFD_CLOEXEC = 0x80000;
const TFD_TIMER_ABSTIME = 1;
/** How long to wait for an interrupted read, which a full thread pool may not even have started. */
const INTERRUPT_LIMIT_MICROS = 50_000;

/**
 * Wakes by a timerfd, which one of Deno's threads reads. Such a read cannot be unref'd, and the process waits
 * for it, so this is only for the last few milliseconds before a deadline.
 */
export class Timerfd extends Shortcut {
  /** An itimerspec: the interval, which stays zero, and then the time, each in seconds and nanoseconds. */
  readonly #setting = new BigInt64Array(4);
  /** The kernel writes a count here as the read ends. */
  readonly #expirations = new Uint8Array(8);
  #fd = -1;
  /** A worker can be terminated at any moment, so its descriptor is left to be closed as its thread ends. */
  readonly #isInWorker = "DedicatedWorkerGlobalScope" in globalThis;
  #isReading = false;
  /** CLOCK_MONOTONIC less `performance.now`, in microseconds. */
  #origin: number | undefined;
  readonly #nextTurn: Shortcut;
  readonly #relay = createWaiter((): void => this.#onRead());

  constructor(nextTurn: Shortcut) {
    super();
    this.#nextTurn = nextTurn;
  }

  protected sync(): void {
    const first = this.waiters.first();
    if (!first && this.#fd < 0) return;
    const libc = useLibc();
    if (typeof libc === "string") return;
    if (first) this.#waitUntil(libc, first.at);
    else if (this.#isReading) {
      this.#interrupt(libc);
      if (this.#nextTurn.delete(this.#relay)) this.#onRead();
    } else if (!this.#isInWorker) {
      libc.close(this.#fd);
      this.#fd = -1;
    }
  }

  protected mayHaveEnded(): boolean {
    return this.#isReading && Atomics.load(this.#expirations, 0) !== 0;
  }

  #open(libc: Libc): void {
    this.#fd = libc.timerfd_create(CLOCK_MONOTONIC, TFD_CLOEXEC);
    if (this.#fd >= 0 && this.#isInWorker) closeWithThread(libc, this.#fd);
  }

  #waitUntil(libc: Libc, atMicros: number): void {
    if (this.#fd < 0) this.#open(libc);
    if (this.#fd < 0) return;
    this.#origin ??= measureOrigin(libc);
    if (!this.#setTime(libc, atMicros + this.#origin) || this.#isReading) return;
    this.#isReading = true;
    this.#expirations.fill(0);
    const read = libc.read(this.#fd, this.#expirations, 8n);
    // A read that is over already settles at once, without a turn for the host.
    if (this.mayHaveEnded()) this.#nextTurn.add(this.#relay, 0);
    else void read.then(this.#onRead);
  }

  readonly #onRead = (): void => {
    this.#isReading = false;
    this.wakeUpTo(monotonicMicros());
  };

  /** Waits, for some tens of microseconds, until the read has ended. Deno.test would report it otherwise. */
  #interrupt(libc: Libc): void {
    const limit = monotonicMicros() + INTERRUPT_LIMIT_MICROS;
    this.#setTime(libc, 1);
    let hasEnded: boolean;
    do {
      // Looked at before the sleep, which then lets the reading thread hand its result over.
      hasEnded = Atomics.load(this.#expirations, 0) !== 0;
      libc.usleep(1);
    } while (!hasEnded && monotonicMicros() < limit);
  }

  #setTime(libc: Libc, kernelMicros: number): boolean {
    const seconds = Math.floor(kernelMicros / 1e6);
    this.#setting[2] = BigInt(seconds);
    this.#setting[3] = BigInt(Math.floor((kernelMicros - seconds * 1e6) * 1000));
    return libc.timerfd_settime(this.#fd, TFD_TIMER_ABSTIME, this.#setting, null) === 0;
  }
}

/** Each sample is too large by the time between its two readings, so the least is best, and never early. */
function measureOrigin(libc: Libc): number {
  let origin = Infinity;
  for (let sample = 0; sample < 10; sample++) {
    const before = monotonicMicros();
    origin = Math.min(origin, readKernelClock(libc, CLOCK_MONOTONIC) - before);
  }
  return origin;
}
