import type { MessagePort } from "node:worker_threads";
import { type AlarmEntry, AlarmHeap } from "@tickwork/core/host";
import { builtin } from "../../builtin";
import type { Control } from "../shared/control";
import { type Message, Page } from "../shared/log";

interface Entry extends AlarmEntry {
  readonly message: Message;
}

/** The messages of all a thread's outputs, in order of time and then of the calls. It has no clock. */
export class Inbox {
  readonly #control: Control;
  readonly #pages: MessagePort;
  readonly #heap = new AlarmHeap<Entry>();
  #size = 0;
  #page: Page | undefined;
  /** How many messages have been read from the log. It wraps as `Control.written` does. */
  #read = 0;

  constructor(control: Control, pages: MessagePort) {
    this.#control = control;
    this.#pages = pages;
  }

  hasUnread(): boolean {
    return this.#read !== this.#control.written;
  }

  /** Takes in what the program has put in the log so far. */
  read(): void {
    for (const written = this.#control.written; this.#read !== written; this.#read = (this.#read + 1) | 0)
      this.#add((!this.#page || this.#page.isAtEnd() ? this.#turnPage() : this.#page).next());
    // Withdrawn messages behind a live one would otherwise keep their memory until their time.
    if (2 * this.#control.withdrawn > this.#size) this.#sweep();
  }

  /** The time of the first message that has not been withdrawn, or Infinity. */
  firstAt(): number {
    while (this.#heap.first()?.message.isOver()) this.#discard(this.#shift());
    return this.#heap.first()?.at ?? Infinity;
  }

  /** Takes the first message that is due by then. The program can no longer withdraw it. */
  takeDue(micros: number): Message | undefined {
    while (this.firstAt() <= micros) {
      const message = this.#shift();
      if (message.take()) return message;
      this.#discard(message);
    }
    return undefined;
  }

  #turnPage(): Page {
    this.#page?.release();
    // The program posts a page before it writes to it, so this one is always there.
    this.#page = new Page(builtin("node:worker_threads").receiveMessageOnPort(this.#pages)?.message);
    return this.#page;
  }

  #add(message: Message): void {
    this.#heap.place({ at: Infinity, order: 0, slot: -1, message }, message.atMicros);
    this.#size++;
  }

  #shift(): Message {
    const entry = this.#heap.first() as Entry;
    this.#heap.remove(entry);
    this.#size--;
    return entry.message;
  }

  #discard(message: Message): void {
    message.release();
    this.#control.countWithdrawn(-1);
  }

  #sweep(): void {
    const live: Message[] = [];
    while (this.firstAt() < Infinity) live.push(this.#shift());
    for (const message of live) this.#add(message);
  }
}
