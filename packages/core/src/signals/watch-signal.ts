import { BUILD } from "../build";
import { checkFinite, checkFunction, refuse } from "../check";
import { adopt } from "../helpers/adopt";
import { checkScheduler } from "../helpers/check-scheduler";
import type { Scheduler, Timer } from "../scheduler/index";
import { toMicros } from "../time/micros";
import type { Signal } from "./signal";

/** What `watchSignal` returns. Its functions do not use `this`. */
export interface SignalWatch {
  /**
   * Tells the signal of an edge. `atMs` is when that really happened, on the scale of `now()`. Changes that fell
   * due by then happen first. Those due since then wait for the timer, as more edges may be on their way.
   */
  update(input: unknown, atMs?: number): void;
  /** Drops the timer. `onChange` is not called again, and later updates do nothing. */
  cancel(): void;
}

interface HeardEdge {
  level: boolean;
  at: number;
}

/**
 * Runs a signal with no polling, and calls `onChange` for every change of its output. It holds a timer only while
 * a change is to come.
 *
 *     update    ↑     ↓
 *     input    _######______
 *     timer     ├──┤  ├──┤      an OnOffDelay of 3
 *     onChange     ↑     ↓
 */
export function watchSignal(
  timers: Scheduler,
  signal: Signal,
  onChange: (output: boolean) => unknown,
): SignalWatch {
  checkScheduler(timers);
  if (!signal?._step || signal._build !== BUILD)
    refuse(
      TypeError,
      "signal",
      "an OnDelay, a Pulse or another signal from this version of Tickwork",
      signal,
    );
  checkFunction("onChange", onChange);

  // Times are microseconds on the signal's clock.
  const clock = signal._clock || timers.clock;
  // An edge waits here while earlier changes are reported, so an `onChange` that throws or updates cannot lose it.
  const edges: HeardEdge[] = [];
  let lastEdgeAt = -Infinity;
  let input = signal._input;
  let reported = signal.output;
  let dueAt = signal._changesAt(clock.micros());
  let timer: Timer | undefined;
  let isCancelled = false;

  function nextAt(): number {
    return isCancelled ? Infinity : Math.min(dueAt, edges[0]?.at ?? Infinity);
  }

  function arm(): void {
    timer?.cancel();
    const at = nextAt();
    timer = at === Infinity ? undefined : timers.after(Math.ceil(at - clock.micros()) / 1000, wake);
  }

  function wake(): void {
    const now = clock.micros();
    if (nextAt() > now) arm();
    else runUntil(now);
  }

  function runUntil(end: number): void {
    for (let at = nextAt(); at <= end; at = nextAt()) {
      if (at < dueAt) input = (edges.shift() as HeardEdge).level;
      const output = signal._step(input, at);
      dueAt = signal._changesAt(at);
      // Before `onChange`, which may throw, or cancel all timers.
      arm();
      if (output === reported) continue;
      reported = output;
      adopt(timers, onChange(output));
      if (timer?.state === "cancelled") return;
    }
  }

  function onDisturbed(): void {
    dueAt = clock.micros();
    arm();
  }

  function update(level: unknown, atMs?: number): void {
    const now = clock.micros();
    let at = now;
    if (atMs !== undefined) {
      const offset = clock === timers.clock ? 0 : now - timers.clock.micros();
      at = Math.min(toMicros(checkFinite("atMs", atMs)) + offset, now);
    }
    if (isCancelled) return;
    lastEdgeAt = Math.max(lastEdgeAt, at);
    edges.push({ level: !!level, at: lastEdgeAt });
    runUntil(lastEdgeAt);
  }

  function cancel(): void {
    isCancelled = true;
    arm();
  }

  arm();
  signal._onDisturbed = onDisturbed;
  return { update, cancel };
}
