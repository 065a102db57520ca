import type { Message } from "../shared/log";
import { packError } from "../shared/packed-error";
import type { OpenCommand, Report } from "../shared/protocol";
import { Count, Tally } from "../shared/tally";
import type { Sink } from "./sink";

/** The thread's side of one output. It writes each message that it is given, and counts it exactly once. */
export class Outlet {
  readonly id: number;
  readonly sink: Sink;
  readonly tally: Tally;
  readonly #dropAfterMicros: number;
  readonly #post: (report: Report) => void;
  #worstLateMicros = 0;

  constructor({ id, tally, dropAfterMicros }: OpenCommand, sink: Sink, post: (report: Report) => void) {
    this.id = id;
    this.sink = sink;
    this.tally = new Tally(tally);
    this.#dropAfterMicros = dropAfterMicros;
    this.#post = post;
  }

  /**
   * Returns a promise, which never rejects, if the write has not finished. `sharingMicros` is how long the thread may
   * have chosen to wait, which must not cost a message.
   */
  write(message: Message, lateMicros: number, sharingMicros: number): Promise<void> | undefined {
    if (lateMicros > this.#dropAfterMicros + sharingMicros)
      return this.#finish(message, lateMicros, Count.Dropped);
    const succeed = (): undefined => this.#finish(message, lateMicros, Count.Sent);
    const fail = (error: unknown): undefined => {
      this.#post({ kind: "error", id: this.id, error: packError(error), isFailedWrite: true });
      return this.#finish(message, lateMicros, Count.Failed);
    };
    try {
      const result = this.sink.write(message.bytes()) as PromiseLike<unknown> | undefined;
      if (typeof result?.then === "function") return Promise.resolve(result).then(succeed, fail);
    } catch (error) {
      return fail(error);
    }
    return succeed();
  }

  #finish(message: Message, lateMicros: number, outcome: Count): undefined {
    const worse = Math.ceil(lateMicros) - this.#worstLateMicros;
    if (worse > 0) {
      this.#worstLateMicros += worse;
      this.tally.add(Count.WorstLateMicros, worse);
    }
    this.tally.add(Count.FinishedBytes, message.length);
    this.tally.add(outcome, 1);
    message.release();
  }
}
