import type { Alarm, NamedDriver } from "@tickwork/core";
import { type AlarmEntry, AlarmHeap } from "@tickwork/core/host";
import type { NativeTimer } from "./addon";
import { NANOSECOND } from "./clocks";
import type { Context } from "./context";
import { HeadStart } from "./head-start";

/** What a NativeDriver is made of. */
export interface NativeParts {
  /** The driver's name. */
  name: string;
  /** Makes the system's timer when one is needed, if it can yet. */
  createTimer(onWake: () => void): NativeTimer | undefined;
  /** Whether the timer is destroyed whenever no alarm is set, so that an idle driver can be collected. */
  destroysIdleTimer: boolean;
  /** The longest that the timer is trusted to sleep. A longer wait is split. */
  longestMicros: number;
  /** Gives the clock, and stands in while the system refuses a timer, so that no wake is lost. */
  fallback: NamedDriver;
  /** Its members are added to each alarm. */
  context: Context;
}

/**
 * A shorter sleep gets no head start. The processor does not enter a deep idle state, so it wakes quicker than usual.
 */
const SHORTEST_SLEEP_MICROS = 100;

/** One scheduler's alarm. Its `at` is Infinity from its wake until it is set again. */
interface Client extends AlarmEntry {
  keepAlive: boolean;
  wake(): void;
}

/**
 * All schedulers of a thread share one timer of the system's for each clock, so their number costs nothing.
 * It is armed for the earliest of them or before: clearing an alarm leaves it armed, at the price of one
 * spare wake, so that a timeout set and cancelled for each request makes no system call.
 *
 * When it fires, a round begins. That wakes the schedulers that are due by then, in order, with microtasks between.
 * The timer is armed once, at the end of the round.
 */
export class NativeDriver implements NamedDriver {
  readonly name: string;
  readonly resolution: number = NANOSECOND;
  readonly sharesWakes: boolean = true;
  readonly micros: () => number;
  readonly #context: Context;
  readonly #createTimer: () => NativeTimer | undefined;
  readonly #destroysIdleTimer: boolean;
  readonly #longestMicros: number;
  readonly #standIn: Alarm;
  readonly #clients = new AlarmHeap<Client>();
  readonly #headStart = new HeadStart();
  #native: NativeTimer | undefined;
  #hasHeadStart = false;
  #onStandIn = false;
  #armedAt = Infinity;
  #isArmed = false;
  #keepers = 0;
  #isHolding = false;
  #isInRound = false;
  /** When the last round began. */
  #roundAt = -Infinity;

  constructor({ name, createTimer, destroysIdleTimer, longestMicros, fallback, context }: NativeParts) {
    const onWake = (): void => this.#wakeNext();
    this.name = name;
    this.micros = fallback.micros;
    this.#context = context;
    this.#longestMicros = longestMicros;
    this.#createTimer = (): NativeTimer | undefined => createTimer(onWake);
    this.#destroysIdleTimer = destroysIdleTimer;
    this.#standIn = fallback.createAlarm(onWake);
  }

  /** Whether the system's timer is known to work, because it is armed. */
  isOnNativeTimer(): boolean {
    return this.#isArmed && !this.#onStandIn;
  }

  createAlarm(wake: () => void): Alarm {
    const client: Client = { at: Infinity, order: 0, slot: -1, keepAlive: false, wake };
    return {
      ...this.#context,
      set: (atMicros: number, keepAlive: boolean): void => {
        // An alarm cannot join a round that has begun. Otherwise one that is always overdue would never let the round
        // end.
        const at = this.#isInRound ? Math.max(atMicros, Math.min(client.at, this.#roundAt)) : atMicros;
        // If only `keepAlive` changes, the alarm keeps its place among those with the same deadline.
        if (at !== client.at || client.slot < 0) this.#clients.place(client, at);
        this.#change(client, keepAlive);
      },
      clear: (): void => {
        this.#clients.remove(client);
        this.#change(client, false);
      },
      close: (): void => {
        if (this.#clients.first()) return;
        this.#native?.release();
        this.#isArmed = false;
      },
    };
  }

  #change(client: Client, keepAlive: boolean): void {
    if (keepAlive !== client.keepAlive) this.#keepers += keepAlive ? 1 : -1;
    client.keepAlive = keepAlive;
    if (!this.#isInRound) this.#armFor(this.#clients.first());
  }

  #armFor(first: Client | undefined): void {
    const hold = this.#keepers > 0;
    if (hold !== this.#isHolding) {
      this.#isHolding = hold;
      if (hold) this.#native?.hold();
      else this.#native?.letGo();
    }
    if (!first) {
      if (this.#onStandIn) this.#leaveStandIn();
      if (this.#destroysIdleTimer) this.#destroyTimer();
    } else if (!this.#isArmed || first.at < this.#armedAt) {
      this.#arm(first.at);
    } else if (this.#onStandIn) {
      this.#standIn.set(this.#armedAt, hold);
    }
  }

  #timer(): NativeTimer | undefined {
    if (this.#native) return this.#native;
    this.#native = this.#createTimer();
    if (this.#isHolding) this.#native?.hold();
    return this.#native;
  }

  #destroyTimer(): void {
    this.#native?.destroy();
    this.#native = undefined;
    this.#isArmed = false;
  }

  #arm(deadline: number): void {
    const timer = this.#timer();
    const now = this.micros();
    const at = Math.min(deadline, now + this.#longestMicros);
    const early = at - this.#headStart.micros;
    // What is left after an early wake is shorter than this, so it gets no second head start.
    this.#hasHeadStart = early > now + SHORTEST_SLEEP_MICROS;
    if (!timer || timer.arm(this.#hasHeadStart ? early : at)) {
      this.#onStandIn = true;
      this.#standIn.set(at, this.#isHolding);
    } else if (this.#onStandIn) {
      this.#leaveStandIn();
    }
    this.#armedAt = at;
    this.#isArmed = true;
  }

  #leaveStandIn(): void {
    this.#standIn.clear();
    this.#onStandIn = false;
    this.#isArmed = false;
  }

  #wakeNext(): void {
    if (!this.#isInRound) this.#beginRound();
    const client = this.#clients.first();
    if (client && client.at < this.#roundAt) this.#wake(client);

    const next = this.#clients.first();
    this.#isInRound = next !== undefined && next.at < this.#roundAt;
    if (!this.#isInRound) this.#armFor(next);
    else if (this.#onStandIn) this.#standIn.set(-Infinity, true);
    else this.#native?.again();
  }

  #beginRound(): void {
    this.#roundAt = this.micros();
    if (this.#hasHeadStart) this.#headStart.learn(this.#roundAt - this.#armedAt);
    this.#hasHeadStart = false;
    this.#isArmed = false;
    this.#isInRound = true;
  }

  #wake(client: Client): void {
    this.#clients.place(client, Infinity);
    try {
      client.wake();
    } catch (error) {
      this.#context.raise(error);
    }
  }
}
