// Messages reach the output thread through a log in shared memory. The program appends to it and the thread reads it,
// so a send takes no lock, and a message's bytes stay where they are until they have been written.
//
// The log is a chain of pages, which are used again once nothing holds them. A message starts on a multiple of 8 bytes.
//
//     page      holds │ message │ message │ … │ end mark
//     message   length, state, owner, unused │ time │ bytes

const PAGE_HEADER = 8;
const MESSAGE_HEADER = 24;
/** In place of a message's length, this says that the log goes on in the next page. */
const END_MARK = -1;
const END_MARK_BYTES = 8;

// These are the 32-bit words of a page's header, and then of a message's.
const HOLDS = 0;
const LENGTH = 0;
const STATE = 1;
const OWNER = 2;
const TIME_OFFSET = 16;

/**
 *     Waiting ── the thread ──▶ Taken ── the thread ──▶ Over
 *        └────── the program withdraws it ──────────────▶┘
 *
 * Both ways out of Waiting are a compare-and-swap, so a message is written or withdrawn, and never both.
 */
const enum State {
  Waiting,
  Taken,
  Over,
}

/** How many bytes of a page a message takes. */
function spaceFor(length: number): number {
  return MESSAGE_HEADER + Math.ceil(length / 8) * 8;
}

/** The size of the smallest page that can hold a message. */
export function leastPageFor(length: number): number {
  return PAGE_HEADER + spaceFor(length) + END_MARK_BYTES;
}

/** One thread's view of a page. */
export class Page {
  readonly buffer: SharedArrayBuffer;
  readonly words: Int32Array;
  readonly times: Float64Array;
  readonly bytes: Uint8Array;
  /** Where this thread writes or reads next. */
  offset: number = PAGE_HEADER;
  /** How many times the program has begun to fill it. */
  uses = 0;

  constructor(buffer: SharedArrayBuffer) {
    this.buffer = buffer;
    this.words = new Int32Array(buffer);
    this.times = new Float64Array(buffer);
    this.bytes = new Uint8Array(buffer);
  }

  /** Each message holds its page until the thread releases it. The thread holds it too, until it reads the end mark. */
  isHeld(): boolean {
    return Atomics.load(this.words, HOLDS) > 0;
  }

  release(): void {
    Atomics.sub(this.words, HOLDS, 1);
  }

  /** Empties a page that nothing holds. */
  begin(): void {
    this.offset = PAGE_HEADER;
    this.uses++;
    Atomics.store(this.words, HOLDS, 1);
  }

  hasRoomFor(length: number): boolean {
    return this.offset + spaceFor(length) + END_MARK_BYTES <= this.bytes.length;
  }

  append(owner: number, atMicros: number, data: Uint8Array): Message {
    const word = this.offset / 4;
    this.words[word + LENGTH] = data.length;
    this.words[word + STATE] = State.Waiting;
    this.words[word + OWNER] = owner;
    this.times[(this.offset + TIME_OFFSET) / 8] = atMicros;
    this.bytes.set(data, this.offset + MESSAGE_HEADER);
    Atomics.add(this.words, HOLDS, 1);
    return this.next();
  }

  markEnd(): void {
    this.words[this.offset / 4 + LENGTH] = END_MARK;
  }

  isAtEnd(): boolean {
    return this.words[this.offset / 4 + LENGTH] === END_MARK;
  }

  /** Moves past the message at `offset`, and returns it. */
  next(): Message {
    const message = new Message(this, this.offset);
    this.offset += spaceFor(message.length);
    return message;
  }
}

/** One thread's view of a message. The program's view may outlast the message, and then says that it is over. */
export class Message {
  readonly #page: Page;
  readonly #offset: number;
  readonly #pageUses: number;

  constructor(page: Page, offset: number) {
    this.#page = page;
    this.#offset = offset;
    this.#pageUses = page.uses;
  }

  get length(): number {
    return this.#page.words[this.#offset / 4 + LENGTH] as number;
  }

  /** The id of its output. */
  get owner(): number {
    return this.#page.words[this.#offset / 4 + OWNER] as number;
  }

  get atMicros(): number {
    return this.#page.times[(this.#offset + TIME_OFFSET) / 8] as number;
  }

  /** Its bytes in the page. They are overwritten some time after `release`. */
  bytes(): Uint8Array {
    const start = this.#offset + MESSAGE_HEADER;
    return this.#page.bytes.subarray(start, start + this.length);
  }

  isOver(): boolean {
    if (this.#page.uses !== this.#pageUses) return true;
    return Atomics.load(this.#page.words, this.#offset / 4 + STATE) === State.Over;
  }

  /** For the program. Returns false if it is too late. */
  withdraw(): boolean {
    return !this.isOver() && this.#leaveWaiting(State.Over);
  }

  /** For the thread, before it writes. Returns false if the message has been withdrawn. */
  take(): boolean {
    return this.#leaveWaiting(State.Taken);
  }

  /** For the thread, once it has no more use for the message. */
  release(): void {
    Atomics.store(this.#page.words, this.#offset / 4 + STATE, State.Over);
    this.#page.release();
  }

  #leaveWaiting(state: State): boolean {
    const word = this.#offset / 4 + STATE;
    return Atomics.compareExchange(this.#page.words, word, State.Waiting, state) === State.Waiting;
  }
}
