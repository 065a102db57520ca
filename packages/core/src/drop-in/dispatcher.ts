import { type Dispatched, Entry } from "./entry";
import type { TimersHost } from "./host";
import { Turns } from "./turns";
import { deadlineIn, Waiting } from "./waiting";
import { WakeUp } from "./wake-up";

/** Once a deadline is this far past, the host too holds it to be due. */
const HOST_STEP_MS = 1;

/**
 * Has the host call each timer, from a timeout or an immediate that was made in that timer's context. So the
 * host itself runs jobs between two callbacks, handles what they throw, and restores stores and domains.
 *
 *     on time    the driver's alarm wakes at the deadline, and an immediate makes the call
 *     overdue    the timer's turn makes the call, ahead of I/O, where the host's own timer would have
 *
 * The host counts in whole milliseconds, so a turn may come too soon, and is then renewed. It may also come
 * out of order. It then serves the earliest entry, whose own turn is passed on to the next.
 *
 * The immediates that a callback sets must come before later timers. So once an immediate has made a call, no
 * turn makes one until the host has run its immediates again.
 */
export class Dispatcher {
  readonly #host: TimersHost;
  readonly #wakeUp: WakeUp;
  readonly #turns: Turns;
  readonly #waiting = new Waiting();
  /** By deadline. Those before `#firstDue` have been served, and those before `#firstUnsent` have an immediate. */
  #due: Entry[] = [];
  #firstDue = 0;
  #firstUnsent = 0;
  /** The `originalMs` of the last turn, if that served its owner. */
  #lastMs = 0;
  #live = 0;
  #keepers = 0;
  #mayTurnsServe = true;
  #isRunning = false;

  constructor(host: TimersHost) {
    this.#host = host;
    this.#turns = new Turns(host, (entry: Entry): void => this.#onTurn(entry));
    this.#wakeUp = new WakeUp(host, (): void => this.#onWake());
  }

  /** Starts a timer that has no place, to be due in `ms`. It must be called in that timer's context. */
  start(timer: Dispatched, now: number, ms: number): void {
    this.#live++;
    if (timer.keepsAlive) this.#keepers++;
    const entry = this.#place(timer, now, ms);
    if (entry) this.#turns.give(entry, ms);
    this.#setAlarm();
  }

  /** Makes a timer that has a place due in `ms` instead. */
  restart(timer: Dispatched, now: number, ms: number): void {
    this.#displace(timer);
    const entry = this.#place(timer, now, ms);
    if (entry) this.#renewTurn(entry, ms);
    this.#setAlarm();
  }

  /** Ends a timer that has a place. */
  end(timer: Dispatched): void {
    this.#live--;
    if (timer.keepsAlive) this.#keepers--;
    this.#displace(timer);
    this.#setAlarm();
  }

  /** When a timer is due, if it has a place. */
  deadlineOf(timer: Dispatched): number | undefined {
    const { place } = timer;
    return place instanceof Entry ? place.deadline : place && deadlineIn(place, timer);
  }

  /** Says whether a timer keeps the process alive while it has a place. */
  keepAlive(timer: Dispatched, keep: boolean): void {
    if (timer.keepsAlive === keep) return;
    timer.keepsAlive = keep;
    if (!timer.place) return;
    this.#keepers += keep ? 1 : -1;
    if (timer.place instanceof Entry) timer.place.turn?.[keep ? "ref" : "unref"]();
    this.#setAlarm();
  }

  /** Gives the timer's entry, if it is to have a turn. */
  #place(timer: Dispatched, now: number, ms: number): Entry | undefined {
    if (this.#turns.hasRoom(ms)) return this.#waiting.add(timer, now + ms);
    this.#waiting.addToCrowd(timer, now, ms);
    return undefined;
  }

  #displace(timer: Dispatched): void {
    if (timer.place instanceof Entry) {
      this.#dropDue(timer.place);
      this.#turns.cancel(timer.place);
    }
    this.#waiting.delete(timer);
  }

  #renewTurn(entry: Entry, ms: number): void {
    this.#turns.cancel(entry);
    entry.timer.enter((): void => this.#turns.give(entry, ms));
  }

  #onWake(): void {
    if (this.#collect(this.#host.now())) this.#sendImmediates();
    this.#setAlarm();
  }

  #onTurn(owner: Entry): void {
    const now = this.#host.now();
    const isUrgent = this.#collect(now) || !this.#mayTurnsServe;
    const served = this.#mayTurnsServe ? this.#servedBy(owner) : undefined;
    if (owner.turn && served !== owner) this.#renewTurn(owner, owner.deadline - now);
    if (served) this.#dropDue(served);
    if (isUrgent) this.#sendImmediates();
    owner.isInTurn = served === owner;
    this.#lastMs = owner.isInTurn ? owner.originalMs : 0;
    if (owner.isInTurn) this.#run(owner.timer, now);
    else if (served) this.#runInAnothersTurn(served, now);
  }

  readonly #onImmediate = (entry: Entry): void => {
    if (!entry.isDue) return;
    this.#dropDue(entry);
    const { setImmediate } = this.#host;
    if (this.#mayTurnsServe) setImmediate(this.#letTurnsServe, undefined).unref();
    this.#mayTurnsServe = false;
    this.#run(entry.timer, this.#host.now());
  };

  readonly #letTurnsServe = (): void => {
    this.#mayTurnsServe = true;
  };

  /** Lists the entries that are due, and says whether any of them cannot count on a turn that is due too. */
  #collect(now: number): boolean {
    let isUrgent = false;
    for (let entry = this.#waiting.takeDue(now); entry; entry = this.#waiting.takeDue(now)) {
      entry.isDue = true;
      this.#due.push(entry);
      isUrgent ||= !entry.turn || now - entry.deadline < HOST_STEP_MS;
    }
    return isUrgent;
  }

  #servedBy(owner: Entry): Entry | undefined {
    const earliest = this.#due[this.#firstDue];
    const wasPassedOn = !owner.turn;
    if (wasPassedOn) return earliest;
    if (!owner.isDue) return undefined;
    // The host runs all that are overdue with one delay before any with another.
    const isInHostsOrder = owner.originalMs && owner.originalMs === this.#lastMs && earliest?.originalMs;
    return isInHostsOrder ? owner : earliest;
  }

  /** To every entry that is due, the earlier ones too, so that they keep their order. */
  #sendImmediates(): void {
    const { setImmediate } = this.#host;
    while (this.#firstUnsent < this.#due.length) {
      const entry = this.#due[this.#firstUnsent++] as Entry;
      if (!entry.isDue) continue;
      entry.timer.enter((): void => {
        entry.immediate = setImmediate(this.#onImmediate, entry);
        if (entry.timer.keepsAlive) return;
        // An unref'd immediate does not wake the loop, so it needs a turn behind it.
        entry.immediate.unref();
        if (!entry.turn) this.#turns.give(entry, 0);
      });
    }
  }

  #dropDue(entry: Entry): void {
    if (!entry.isDue) return;
    entry.isDue = false;
    // Not cleared: Node fails on an immediate that is cleared while it handles the error of the one before.
    entry.immediate?.unref();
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
      this.#setAlarm();
    }
  }

  #runInAnothersTurn(entry: Entry, now: number): void {
    const { nextTick } = this.#host;
    this.#turns.pass(entry);
    entry.timer.enter((): void => {
      try {
        this.#run(entry.timer, now);
      } catch (error) {
        // Thrown from here, it would reach the domain and the store of the turn's owner.
        nextTick((): never => {
          throw error;
        });
      }
    });
  }

  #setAlarm(): void {
    if (this.#isRunning) return;
    if (this.#live) this.#wakeUp.setBy(this.#waiting.earliest, this.#keepers > 0);
    else this.#wakeUp.clear();
  }
}
