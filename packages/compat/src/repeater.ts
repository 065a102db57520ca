import { type Clock, Stopwatch } from "@tickwork/core";
import { checkCount, checkFunction, refuse } from "@tickwork/core/host";
import { unsigned, WRAP, wrap32 } from "./shared/integers";
import { runPass } from "./shared/run-pass";
import { wholeMillis } from "./shared/uptime";

/** Returns the milliseconds from its own end to its next run. */
export type RepeaterTask = () => number;

/**
 * forgemo's Repeater: a fixed list of tasks, all due at first, each choosing its next wait. New code can use
 * `timers.task`.
 *
 * Unlike in the original, a task near the 49-day wrap neither runs on every tick nor gets lost.
 *
 * @example
 * ```ts
 * import { Repeater } from "@tickwork/compat/repeater";
 * import { clock } from "@tickwork/node";
 *
 * function measure() {
 *   console.log("measure");
 *   return 500;
 * }
 * const repeater = new Repeater(clock, [measure]);
 * export function loop() {
 *   repeater.tick();
 * }
 * ```
 */
export class Repeater {
  private readonly _uptime: Stopwatch;
  private readonly _entries: { task: RepeaterTask; due: number }[];

  /** `count` takes only the first tasks, as the C++ length argument does. */
  constructor(clock: Clock, tasks: readonly RepeaterTask[], count?: number) {
    this._uptime = new Stopwatch(clock);
    if (!Array.isArray(tasks)) refuse(TypeError, "tasks", "an array", tasks);
    const length = count === undefined ? tasks.length : checkCount("count", count, 0);
    this._entries = [];
    for (let index = 0; index < length; index++) {
      this._entries.push({ task: checkFunction(`tasks[${index}]`, tasks[index] as RepeaterTask), due: 0 });
    }
  }

  /**
   * Runs each due task once, in order, and returns how many milliseconds the loop may sleep. If tasks throw, the
   * others still run, and then it throws: several errors come as one, with a list in `errors`.
   */
  tick(): number {
    let now = wholeMillis(this._uptime);
    let index = 0;
    runPass((): boolean => {
      const entry = this._entries[index++];
      if (entry && now >= entry.due) {
        const task = entry.task;
        const wait = unsigned("a task's wait (ms)", task());
        now = wholeMillis(this._uptime);
        entry.due = now + wait;
      }
      return !!entry;
    });
    let gap = this._entries.length ? Infinity : WRAP - 1 - wrap32(now);
    for (const entry of this._entries) gap = Math.min(gap, entry.due - now);
    return suggestSleep(gap);
  }
}

/** The original wakes 10 ms ahead and then creeps up, with an exception at exactly 10. */
function suggestSleep(gap: number): number {
  if (gap > 10) return gap - 10;
  if (gap === 10) return 10;
  return gap > 0 ? 1 : 0;
}
