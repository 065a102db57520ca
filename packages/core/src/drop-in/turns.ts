import type { Entry } from "./entry";
import type { HostHandle, TimersHost } from "./host";

const LONGEST_TIMEOUT = 2 ** 31 - 1;
/** A turn costs more than the rest of its timer, so past this many a crowd goes without. */
const MOST = 1024;
/** Each power of 16 of the wait may always have this many, so that idle timeouts leave short timers some. */
const RESERVED_IN_A_GROUP = 64;

function groupOf(ms: number): number {
  return Math.clz32(Math.min(Math.max(1, ms), LONGEST_TIMEOUT)) >> 2;
}

/** Makes the entries' turns, and counts them. */
export class Turns {
  readonly #host: TimersHost;
  readonly #onTurn: (entry: Entry) => void;
  readonly #counts: number[] = new Array<number>(8).fill(0);
  #count = 0;

  constructor(host: TimersHost, onTurn: (entry: Entry) => void) {
    this.#host = host;
    this.#onTurn = onTurn;
  }

  /** Whether a timer with this wait gets a turn. */
  hasRoom(ms: number): boolean {
    return this.#count < MOST || (this.#counts[groupOf(ms)] as number) < RESERVED_IN_A_GROUP;
  }

  /** Gives a turn to an entry that has none. It must be called in the timer's context. */
  give(entry: Entry, ms: number): void {
    const { setTimeout } = this.#host;
    const wholeMs = Math.min(Math.max(1, Math.ceil(ms)), LONGEST_TIMEOUT);
    entry.turn = setTimeout(this.#onTurn, wholeMs, entry);
    entry.turnGroup = groupOf(ms);
    entry.originalMs = wholeMs === ms ? wholeMs : 0;
    if (!entry.timer.keepsAlive) entry.turn.unref();
    (this.#counts[entry.turnGroup] as number)++;
    this.#count++;
  }

  /** Clears an entry's turn, if it has one. */
  cancel(entry: Entry): void {
    const { clearTimeout } = this.#host;
    // The host ends one that it is calling. Clearing it would change when the jobs of a callback that threw run.
    if (entry.isInTurn) this.pass(entry);
    else if (entry.turn) clearTimeout(this.#detach(entry));
  }

  /** Takes an entry's turn from it, and leaves that to fire for whichever is due then. */
  pass(entry: Entry): void {
    if (entry.turn) this.#detach(entry)?.unref();
  }

  #detach(entry: Entry): HostHandle | undefined {
    const { turn } = entry;
    entry.turn = undefined;
    (this.#counts[entry.turnGroup] as number)--;
    this.#count--;
    return turn;
  }
}
