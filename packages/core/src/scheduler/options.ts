import type { SeriesOptions } from "../time/series";
import type { Timer } from "./timer";
import type { TimerOptions } from "./timer-options";

/** The options of every {@link Scheduler}. A platform's `createScheduler` takes them too. */
export interface SchedulerOptions {
  /**
   * Gets what a callback throws, or what its promise is rejected with. Without it, or if it throws, the error is
   * thrown once all that was due has run: to the host, or to the caller of `tick` or `advance`.
   */
  onError?: ((error: unknown, timer: Timer) => void) | undefined;
  /**
   * How many milliseconds late a run may come, so that timers which are due close together share one wake. It works on
   * any clock. A series or a task is delayed by at most half of its wait. With `0`, each deadline has its own wake.
   *
   * By default, runs are delayed only while more than ten timers are running on Node, Deno or in a page, and not in
   * `precise` mode. The delay is then at most 1 ms, and at most a twentieth of the timer's own wait.
   */
  tolerance?: number | undefined;
}

/** The options of {@link Scheduler.every} and {@link ticks}. */
export interface EveryOptions extends TimerOptions, SeriesOptions {}

/** The options of {@link Scheduler.task}. */
export interface TaskOptions extends TimerOptions {
  /** The wait before the first run, 0 by default. */
  delay?: number | undefined;
  /**
   * What a returned wait counts from. `"deadline"`, the default, is the deadline just served, so a sequence does not
   * drift. `"finish"` is the end of the run, or when its promise settled, which suits a back-off.
   */
  from?: "deadline" | "finish" | undefined;
}
