import { Shortcut } from "./shortcut";

/** Wakes in the event loop's next turn, where `setTimeout(0)` would take a millisecond or two. */
export class NextTurn extends Shortcut {
  #channel: MessageChannel | undefined;

  protected sync(): void {
    if (!this.waiters.first()) this.#close();
    else if (!this.#channel) this.#open();
  }

  protected mayHaveEnded(): boolean {
    return this.#channel !== undefined;
  }

  // A new channel each time, because an open one is a leak to Deno.test and keeps the process alive.
  #open(): void {
    const channel = new MessageChannel();
    this.#channel = channel;
    // Not `onmessage`: once node:worker_threads has loaded, Deno calls that without a turn for the host.
    channel.port1.addEventListener("message", (): void => {
      // A closed port still delivers what it had received.
      if (channel !== this.#channel) return;
      this.#close();
      this.wakeUpTo(Infinity);
    });
    channel.port1.start();
    channel.port2.postMessage(0);
  }

  #close(): void {
    this.#channel?.port1.close();
    this.#channel?.port2.close();
    this.#channel = undefined;
  }
}
