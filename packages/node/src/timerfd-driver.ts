import type { Alarm, NamedDriver } from "@tickwork/core";
import type { Addon, NativeTimer } from "./addon";
import { NANOSECOND } from "./clocks";
import type { Context } from "./context";
import { HeadStart } from "./head-start";

/** A shorter sleep wakes sooner than most, since the processor has no time to doze, so it gets no head start. */
const SHORTEST_SLEEP_MICROS = 100;

interface Client {
  /** Infinity from its wake until it is set again. */
  at: number;
  keepAlive: boolean;
  /** Its place among the clients that are set, or -1. */
  slot: number;
  wake(): void;
}

/**
 * All schedulers of a thread share one timerfd for each clock, so their number costs no descriptors.
 * It is armed for the earliest of them or before: clearing an alarm leaves it armed, at the price of one
 * spare wake, so that a timeout set and cancelled for each request makes no system call.
 */
export class TimerfdDriver implements NamedDriver {
  readonly name: string = "timerfd";
  readonly resolution: number = NANOSECOND;
  readonly sharesWakes: boolean = true;
  readonly micros: () => number;
  readonly #context: Context;
  readonly #native: NativeTimer;
  /** Stands in while the kernel refuses a descriptor, so that no timer is lost. */
  readonly #standIn: Alarm;
  readonly #clients: Client[] = [];
  readonly #headStart = new HeadStart();
  #hasHeadStart = false;
  #onStandIn = false;
  #armedAt = Infinity;
  #isArmed = false;
  #keepers = 0;
  #isHolding = false;
  #isWaking = false;

  constructor(addon: Addon, countSuspend: boolean, fallback: NamedDriver, context: Context) {
    const wake = (): void => this.#wakeClients();
    this.micros = fallback.micros;
    this.#context = context;
    this.#native = addon.createTimer(countSuspend, wake);
    this.#standIn = fallback.createAlarm(wake);
  }

  /** Throws if the kernel will not give a timerfd, as in some sandboxes. */
  probe(): void {
    if (this.#isArmed && !this.#onStandIn) return;
    this.#native.arm(Infinity);
    this.#native.release();
  }

  createAlarm(wake: () => void): Alarm {
    const client: Client = { at: Infinity, keepAlive: false, slot: -1, wake };
    return {
      ...this.#context,
      set: (atMicros: number, keepAlive: boolean): void => {
        if (client.slot < 0) client.slot = this.#clients.push(client) - 1;
        this.#change(client, atMicros, keepAlive);
      },
      clear: (): void => {
        if (client.slot < 0) return;
        const last = this.#clients.pop() as Client;
        if (last !== client) this.#clients[client.slot] = last;
        last.slot = client.slot;
        client.slot = -1;
        this.#change(client, Infinity, false);
      },
      close: (): void => {
        if (this.#clients.length > 0) return;
        this.#native.release();
        this.#isArmed = false;
      },
    };
  }

  #change(client: Client, at: number, keepAlive: boolean): void {
    if (keepAlive !== client.keepAlive) this.#keepers += keepAlive ? 1 : -1;
    client.keepAlive = keepAlive;
    client.at = at;
    if (!this.#isWaking) this.#armBy(at);
  }

  #armBy(at: number): void {
    const hold = this.#keepers > 0;
    if (hold !== this.#isHolding) {
      this.#isHolding = hold;
      if (hold) this.#native.hold();
      else this.#native.letGo();
    }
    if (this.#clients.length === 0) {
      if (this.#onStandIn) this.#leaveStandIn();
    } else if (!this.#isArmed || at < this.#armedAt) {
      this.#arm(at);
    } else if (this.#onStandIn) {
      this.#standIn.set(this.#armedAt, hold);
    }
  }

  #arm(at: number): void {
    const early = at - this.#headStart.micros;
    // The rest of a wait that woke too soon is shorter than this, and so is armed exactly.
    this.#hasHeadStart = early > this.micros() + SHORTEST_SLEEP_MICROS;
    try {
      this.#native.arm(this.#hasHeadStart ? early : at);
      if (this.#onStandIn) this.#leaveStandIn();
    } catch {
      this.#onStandIn = true;
      this.#standIn.set(at, this.#isHolding);
    }
    this.#armedAt = at;
    this.#isArmed = true;
  }

  #leaveStandIn(): void {
    this.#standIn.clear();
    this.#onStandIn = false;
    this.#isArmed = false;
  }

  #wakeClients(): void {
    const clients = this.#clients;
    const now = this.micros();
    if (this.#hasHeadStart) this.#headStart.learn(now - this.#armedAt);
    this.#isArmed = false;
    this.#isWaking = true;
    if (clients.length > 1) this.#wakeThoseDue(now);
    else if (clients[0] && clients[0].at <= now) this.#wake(clients[0]);
    this.#isWaking = false;
    let earliest = Infinity;
    for (const client of this.#clients) earliest = Math.min(earliest, client.at);
    this.#armBy(earliest);
  }

  #wakeThoseDue(now: number): void {
    const isDue = (client: Client): boolean => client.at <= now;
    const due = this.#clients.filter(isDue).sort((a: Client, b: Client): number => a.at - b.at || 0);
    // One wake can clear or move another's alarm.
    for (const client of due) if (isDue(client)) this.#wake(client);
  }

  #wake(client: Client): void {
    client.at = Infinity;
    try {
      client.wake();
    } catch (error) {
      this.#context.raise(error);
    }
  }
}
