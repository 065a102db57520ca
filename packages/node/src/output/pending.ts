import type { Message } from "./shared/log";

const LEAST_TO_SWEEP = 32;

/** Messages that may not have gone yet. Those that have are swept out whenever the list has doubled. */
export class Pending {
  #messages: Message[] = [];
  #sweepAt = LEAST_TO_SWEEP;

  add(message: Message): void {
    if (this.#messages.push(message) >= this.#sweepAt) this.left();
  }

  /** The messages that are waiting or being written. */
  left(): readonly Message[] {
    this.#messages = this.#messages.filter((message: Message): boolean => !message.isOver());
    this.#sweepAt = Math.max(LEAST_TO_SWEEP, 2 * this.#messages.length);
    return this.#messages;
  }

  /** Lets go of them all, and so of their pages. */
  forget(): void {
    this.#messages = [];
    this.#sweepAt = LEAST_TO_SWEEP;
  }
}
