import type { Scheduler, Timer } from "@tickwork/core";
import type { ThreadPriority } from "../../thread-priority";
import type { Control } from "../shared/control";
import type { Message } from "../shared/log";
import { type PackedError, packError } from "../shared/packed-error";
import type { Report } from "../shared/protocol";
import type { Inbox } from "./inbox";
import type { Outlet } from "./outlet";
import type { ProgramClock } from "./program-clock";

export interface DispatcherParts {
  control: Control;
  inbox: Inbox;
  clock: ProgramClock;
  timers: Scheduler;
  priority: ThreadPriority;
  precise: boolean;
  post(report: Report): void;
}

/**
 * A wake costs several times what a packet does. So, as a scheduler does with many timers, a thread with more outputs
 * than this lets their messages share wakes: after one that has sent something, it sleeps for at least this long.
 */
const FEW_OUTLETS = 10;
const LEAST_SLEEP_MICROS = 1000;

/**
 * After a long sleep, a core is slow to wake and its caches are cold. So a real-time thread wakes a little early, reads
 * the log, and sleeps for the rest. Any other thread would then have to win the core back, which can take milliseconds.
 */
const LONG_SLEEP_MICROS = 2000;
const WARM_UP_MICROS = 200;

/** Hands each message to its outlet when its time comes. Between those times, the thread sleeps on one timer. */
export class Dispatcher {
  readonly #parts: DispatcherParts;
  readonly #outlets = new Map<number, Outlet>();
  readonly #closing = new Set<Outlet>();
  #timer: Timer | undefined;
  /** How many writes have not finished. */
  #writing = 0;
  /** Whether a write or a close is under way that must finish first. Such an outlet has the thread to itself. */
  #isBlocked = false;

  constructor(parts: DispatcherParts) {
    this.#parts = parts;
  }

  add(outlet: Outlet): void {
    this.#outlets.set(outlet.id, outlet);
    this.look();
  }

  /** Closes an outlet once it has nothing queued. It may be asked again, even after that. */
  close(id: number): void {
    this.look();
    const outlet = this.#outlets.get(id);
    if (!outlet) return;
    this.#closing.add(outlet);
    this.#endIfClosed(outlet);
  }

  /** Reads the log, writes what is due, and sets the timer for the next message. */
  readonly look = (): void => {
    const { clock, control, inbox, timers } = this.#parts;
    // The clock is read first, so every message that was sent before `now` is in the inbox, and keeps its order.
    const now = clock.micros();
    inbox.read();
    const hasDue = inbox.firstAt() <= now;
    for (let message = this.#takeDue(now); message; message = this.#takeDue(now)) this.#write(message);
    if (this.#isBlocked) return;

    const nextAt = this.#nextWake(now, hasDue);
    control.nextLook = nextAt;
    const wakeAt = inbox.hasUnread() ? now : nextAt;
    this.#timer?.cancel();
    if (wakeAt < Infinity) this.#timer = timers.at(clock.toOwnMs(wakeAt), this.look);
    this.#reportIfIdle();
  };

  /** Tells a program that is waiting to close that the thread is not stuck. It also spares it waking the thread. */
  showProgress(): number {
    const now = this.#parts.clock.micros();
    this.#parts.control.nextLook = now;
    return now;
  }

  #nextWake(now: number, hasSent: boolean): number {
    const { inbox, precise, priority } = this.#parts;
    const firstAt = inbox.firstAt();
    const warmsUp = priority === "realtime" && !precise && firstAt > now + LONG_SLEEP_MICROS;
    if (warmsUp) return firstAt - WARM_UP_MICROS;
    return hasSent ? Math.max(firstAt, now + this.#leastSleep()) : firstAt;
  }

  #leastSleep(): number {
    return !this.#parts.precise && this.#outlets.size > FEW_OUTLETS ? LEAST_SLEEP_MICROS : 0;
  }

  #takeDue(now: number): Message | undefined {
    return this.#isBlocked ? undefined : this.#parts.inbox.takeDue(now);
  }

  #write(message: Message): void {
    const outlet = this.#outlets.get(message.owner) as Outlet;
    const writing = outlet.write(message, this.showProgress() - message.atMicros, this.#leastSleep());
    if (writing) void this.#awaitWrite(outlet, writing);
    else this.#endIfClosed(outlet);
  }

  async #awaitWrite(outlet: Outlet, writing: Promise<void>): Promise<void> {
    const blocks = !outlet.sink.overlaps;
    this.#isBlocked = blocks;
    this.#writing++;
    await writing;
    this.#writing--;
    this.#isBlocked = false;
    this.#endIfClosed(outlet);
    if (blocks) this.look();
    else this.#reportIfIdle();
  }

  #reportIfIdle(): void {
    const { control, inbox, post } = this.#parts;
    if (this.#writing === 0 && inbox.firstAt() === Infinity && control.claimIdleReport())
      post({ kind: "idle" });
  }

  #endIfClosed(outlet: Outlet): void {
    if (this.#closing.has(outlet) && outlet.tally.queued() === 0) void this.#end(outlet);
  }

  async #end(outlet: Outlet): Promise<void> {
    this.#closing.delete(outlet);
    this.#outlets.delete(outlet.id);
    this.#isBlocked = !outlet.sink.overlaps;
    if (this.#isBlocked) this.showProgress();
    let error: PackedError | undefined;
    try {
      await outlet.sink.close();
    } catch (thrown) {
      error = packError(thrown);
    }
    this.#parts.post({ kind: "ended", id: outlet.id, error });
  }
}
