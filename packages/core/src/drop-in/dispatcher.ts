import { BatchQueue } from "../queue/large/batch-queue";
import { Sorter } from "../queue/large/sorter";
import { Hold, Waker } from "../scheduler/waker";
import { createAlarm } from "./alarm";
import { Delivery, type Dispatched, isLive, UNQUEUED } from "./delivery";
import type { TimersHost } from "./host";
import { HostTimeouts } from "./host-timeouts";

/** Once a deadline is this far past, the host's timeout for it is due as well. */
const HOST_STEP_MS = 1;

/**
 * Has the host call each timer, from a timeout or an immediate that was made in that timer's async context. So the
 * host itself runs microtasks between two callbacks, handles what they throw, and restores stores and domains.
 *
 *     on time    the driver's alarm wakes at the deadline, and an immediate makes the call
 *     overdue    the timer's host timeout makes the call, ahead of I/O, just as the host's own timer would
 *
 * The host counts in whole milliseconds, so a host timeout may fire too soon, and is then set again. It may also fire
 * out of order. It then calls the earliest timer that is due, whose own timeout is left to call the next.
 *
 * The immediates that a callback sets must run before later timers. So once an immediate has called a timer, no host
 * timeout calls one until the host has run its immediates again.
 */
export class Dispatcher {
  readonly #host: TimersHost;
  readonly #waker = new Waker();
  readonly #timeouts: HostTimeouts;
  readonly #queue = new BatchQueue<Dispatched>(new Sorter());
  #nextOrder = 0;
  /**
   * In order of deadline. Those before `#firstDue` are done with, and those before `#firstUnsent` have an immediate.
   */
  #due: Delivery[] = [];
  #firstDue = 0;
  #firstUnsent = 0;
  /** The `originalMs` of the last host timeout to fire, if that called its own timer. */
  #lastMs = 0;
  #live = 0;
  /** How many live timers keep the process alive. */
  #keepers = 0;
  #mayTimeoutsCall = true;
  #isRunning = false;

  constructor(host: TimersHost) {
    this.#host = host;
    this.#timeouts = new HostTimeouts(host, (delivery: Delivery): void => this.#onTimeout(delivery));
    this.#waker._alarm = createAlarm(host, (): void => this.#onWake());
  }

  /** Starts a timer that is not live, to be due in `ms`. It must be called in that timer's async context. */
  start(timer: Dispatched, now: number, ms: number): void {
    this.#live++;
    if (timer.keepsAlive) this.#keepers++;
    this.#enqueue(timer, now, ms);
    if (timer.delivery) this.#timeouts.set(timer.delivery, ms);
    this.#wakeBy(timer._deadline);
  }

  /** Makes a live timer due in `ms` instead. */
  restart(timer: Dispatched, now: number, ms: number): void {
    this.#dropDelivery(timer);
    this.#enqueue(timer, now, ms);
    if (timer.delivery) this.#renewTimeout(timer.delivery, ms);
    this.#wakeBy(timer._deadline);
  }

  /** Ends a live timer. */
  end(timer: Dispatched): void {
    this.#live--;
    if (timer.keepsAlive) this.#keepers--;
    this.#dropDelivery(timer);
    if (timer._place !== UNQUEUED) this.#dequeue(timer);
    this.#wakeBy(Infinity);
  }

  /** Sets whether a timer keeps the process alive while it is live. */
  keepAlive(timer: Dispatched, keep: boolean): void {
    if (timer.keepsAlive === keep) return;
    timer.keepsAlive = keep;
    if (!isLive(timer)) return;
    this.#keepers += keep ? 1 : -1;
    timer.delivery?.timeout?.[keep ? "ref" : "unref"]();
    this.#wakeBy(Infinity);
  }

  /** Queues a timer under a new deadline, and gives it a Delivery if there is room for its host timeout. */
  #enqueue(timer: Dispatched, now: number, ms: number): void {
    timer._deadline = now + ms;
    timer._order = this.#nextOrder++;
    if (timer._place === UNQUEUED) this.#queue._insert(timer);
    else this.#queue._move(timer);
    if (this.#timeouts.hasRoom(ms)) timer.delivery = new Delivery(timer);
  }

  #dequeue(timer: Dispatched): void {
    this.#queue._remove(timer);
    timer._place = UNQUEUED;
  }

  #dropDelivery(timer: Dispatched): void {
    if (!timer.delivery) return;
    this.#dropDue(timer.delivery);
    this.#timeouts.clear(timer.delivery);
    timer.delivery = undefined;
  }

  #renewTimeout(delivery: Delivery, ms: number): void {
    this.#timeouts.clear(delivery);
    delivery.timer.enter((): void => this.#timeouts.set(delivery, ms));
  }

  #onWake(): void {
    this.#waker._noteWake();
    if (this.#collect(this.#host.now())) this.#sendImmediates();
    this.#wakeBy(this.#queue._earliest());
  }

  #onTimeout(owner: Delivery): void {
    const now = this.#host.now();
    const needsImmediates = this.#collect(now) || !this.#mayTimeoutsCall;
    const chosen = this.#mayTimeoutsCall ? this.#chooseFor(owner) : undefined;
    if (owner.timeout && chosen !== owner) this.#renewTimeout(owner, owner.timer._deadline - now);
    if (chosen) this.#dropDue(chosen);
    if (needsImmediates) this.#sendImmediates();
    owner.isInTimeout = chosen === owner;
    this.#lastMs = owner.isInTimeout ? owner.originalMs : 0;
    if (owner.isInTimeout) this.#run(owner.timer, now);
    else if (chosen) this.#runInAnothersTimeout(chosen, now);
  }

  readonly #onImmediate = (delivery: Delivery): void => {
    if (!delivery.isDue) return;
    this.#dropDue(delivery);
    const { setImmediate } = this.#host;
    if (this.#mayTimeoutsCall) setImmediate(this.#letTimeoutsCall, undefined).unref();
    this.#mayTimeoutsCall = false;
    this.#run(delivery.timer, this.#host.now());
  };

  readonly #letTimeoutsCall = (): void => {
    this.#mayTimeoutsCall = true;
  };

  /** Moves due timers from the queue to `#due`. Returns whether any of them has no host timeout that is due too. */
  #collect(now: number): boolean {
    let needsImmediates = false;
    for (let timer = this.#queue._first(now); timer; timer = this.#queue._first(now)) {
      this.#dequeue(timer);
      timer.delivery ??= new Delivery(timer);
      timer.delivery.isDue = true;
      this.#due.push(timer.delivery);
      needsImmediates ||= !timer.delivery.timeout || now - timer._deadline < HOST_STEP_MS;
    }
    return needsImmediates;
  }

  /** Chooses which due timer, if any, to call from the host timeout that was set for `owner`. */
  #chooseFor(owner: Delivery): Delivery | undefined {
    const earliest = this.#due[this.#firstDue];
    const wasDisowned = !owner.timeout;
    if (wasDisowned) return earliest;
    if (!owner.isDue) return undefined;
    // The host runs all overdue timers that have one delay before any that have another.
    const isInHostsOrder = owner.originalMs && owner.originalMs === this.#lastMs && earliest?.originalMs;
    return isInHostsOrder ? owner : earliest;
  }

  /** Sets an immediate for every due timer that has none, and not only the latest, so that they keep their order. */
  #sendImmediates(): void {
    const { setImmediate } = this.#host;
    while (this.#firstUnsent < this.#due.length) {
      const delivery = this.#due[this.#firstUnsent++] as Delivery;
      if (!delivery.isDue) continue;
      delivery.timer.enter((): void => {
        delivery.immediate = setImmediate(this.#onImmediate, delivery);
        if (delivery.timer.keepsAlive) return;
        // An unref'd immediate does not wake the event loop, but an unref'd timeout does.
        delivery.immediate.unref();
        if (!delivery.timeout) this.#timeouts.set(delivery, 0);
      });
    }
  }

  #dropDue(delivery: Delivery): void {
    if (!delivery.isDue) return;
    delivery.isDue = false;
    // It is not cleared, because Node fails if that is done while it handles an error from the immediate before.
    delivery.immediate?.unref();
    while (this.#due[this.#firstDue]?.isDue === false) this.#firstDue++;
    if (this.#firstDue < this.#due.length) return;
    this.#due = [];
    this.#firstDue = 0;
    this.#firstUnsent = 0;
  }

  #run(timer: Dispatched, now: number): void {
    // Setting the alarm may be a system call, which can wait until after the callback.
    this.#isRunning = true;
    try {
      timer.run(now);
    } finally {
      this.#isRunning = false;
      this.#wakeBy(this.#queue._earliest());
    }
  }

  #runInAnothersTimeout(delivery: Delivery, now: number): void {
    const { nextTick } = this.#host;
    this.#timeouts.disown(delivery);
    delivery.timer.enter((): void => {
      try {
        this.#run(delivery.timer, now);
      } catch (error) {
        // Thrown from here, it would reach the domain and the store of the timer that the timeout was set for.
        nextTick((): never => {
          throw error;
        });
      }
    });
  }

  /** Makes sure of a wake by that time, and that the alarm keeps the process alive only if a timer should. */
  #wakeBy(ms: number): void {
    if (this.#isRunning) return;
    const hold = this.#keepers > 0 ? Hold.KeepAlive : this.#live > 0 ? Hold.Unref : Hold.Cleared;
    this.#waker._wakeBy(ms, hold);
  }
}
