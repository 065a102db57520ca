import type { Delivery } from "./delivery";
import type { HostHandle, TimersHost } from "./host";

const LONGEST_TIMEOUT = 2 ** 31 - 1;
/** A host timeout costs more than all the rest of a timer, so once there are this many, new timers go without. */
const MOST = 1024;
/** Each group may have this many even then, so that many long idle timeouts do not leave short timers with none. */
const RESERVED_IN_A_GROUP = 64;

/** Delays fall into eight groups: under 16 ms, under 256 ms, under 4,096 ms, and so on by factors of 16. */
function groupOf(ms: number): number {
  return Math.clz32(Math.min(Math.max(1, ms), LONGEST_TIMEOUT)) >> 2;
}

/** Sets and clears the host timeouts of deliveries, and limits their number. */
export class HostTimeouts {
  readonly #host: TimersHost;
  readonly #onTimeout: (delivery: Delivery) => void;
  readonly #counts: number[] = new Array<number>(8).fill(0);
  #count = 0;

  constructor(host: TimersHost, onTimeout: (delivery: Delivery) => void) {
    this.#host = host;
    this.#onTimeout = onTimeout;
  }

  /** Whether a timer with this delay may have a host timeout. */
  hasRoom(ms: number): boolean {
    return this.#count < MOST || (this.#counts[groupOf(ms)] as number) < RESERVED_IN_A_GROUP;
  }

  /** Sets a timeout for a delivery that has none. It must be called in the timer's async context. */
  set(delivery: Delivery, ms: number): void {
    const { setTimeout } = this.#host;
    const wholeMs = Math.min(Math.max(1, Math.ceil(ms)), LONGEST_TIMEOUT);
    delivery.timeout = setTimeout(this.#onTimeout, wholeMs, delivery);
    delivery.group = groupOf(ms);
    delivery.originalMs = wholeMs === ms ? wholeMs : 0;
    if (!delivery.timer.keepsAlive) delivery.timeout.unref();
    (this.#counts[delivery.group] as number)++;
    this.#count++;
  }

  /** Clears a delivery's timeout, if it has one. */
  clear(delivery: Delivery): void {
    const { clearTimeout } = this.#host;
    // The host ends a timeout that it is calling. Clearing it would change when microtasks run after a throw.
    if (delivery.isInTimeout) this.disown(delivery);
    else if (delivery.timeout) clearTimeout(this.#detach(delivery));
  }

  /** Takes a delivery's timeout from it, but lets that fire, for whichever timer is due then. */
  disown(delivery: Delivery): void {
    if (delivery.timeout) this.#detach(delivery)?.unref();
  }

  #detach(delivery: Delivery): HostHandle | undefined {
    const { timeout } = delivery;
    delivery.timeout = undefined;
    (this.#counts[delivery.group] as number)--;
    this.#count--;
    return timeout;
  }
}
