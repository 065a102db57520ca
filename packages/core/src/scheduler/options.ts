import type { SeriesOptions } from "../time/series";
import type { Timer } from "./timer";
import type { TimerOptions } from "./timer-options";

export interface SchedulerOptions {
  /** Gets what a callback throws or rejects with. Without it, the error is thrown after the pass. */
  onError?: ((error: unknown, timer: Timer) => void) | undefined;
  /**
   * How many milliseconds late a run may come, so that neighbours share a wake. `0` wakes for each deadline. By
   * default only a crowd is held, for at most 1 ms, and only on Node, Deno and in a page.
   */
  tolerance?: number | undefined;
}

export interface EveryOptions extends TimerOptions, SeriesOptions {}

export interface TaskOptions extends TimerOptions {
  /** The wait before the first run, 0 by default. */
  delay?: number | undefined;
  /** What a returned wait counts from: the deadline served, by default, or the end of the run, for a back-off. */
  from?: "deadline" | "finish" | undefined;
}
