import type { Clock } from "@tickwork/core";
import { imitatorName } from "../../addon";

/** The quickest of this many answers is some tens of microseconds old. */
const QUESTIONS = 32;

/**
 * The program's clock, as the thread can read it. On Node, all threads have the same clock. On Bun and Deno each has its
 * own origin, so the thread asks the program for the time. An answer is a little old when it arrives, so this clock is
 * never ahead, and no message goes early.
 */
export class ProgramClock {
  readonly #own: Clock;
  readonly #ask: () => void;
  #offset = 0;
  #questionsLeft = QUESTIONS;

  constructor(own: Clock, startedMicros: number, ask: () => void) {
    this.#own = own;
    this.#ask = ask;
    if (!imitatorName()) return;
    this.#offset = -Infinity;
    this.hear(startedMicros);
  }

  micros(): number {
    return this.#own.micros() + this.#offset;
  }

  /** Turns one of its times into milliseconds of the thread's own clock. */
  toOwnMs(micros: number): number {
    return (micros - this.#offset) / 1000;
  }

  hear(programMicros: number): void {
    this.#offset = Math.max(this.#offset, programMicros - this.#own.micros());
    if (this.#questionsLeft-- > 0) this.#ask();
  }
}
