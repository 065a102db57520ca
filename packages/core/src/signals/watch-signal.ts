import { BUILD } from "../build";
import { checkFinite, checkFunction, refuse } from "../check";
import { adopt } from "../helpers/adopt";
import { checkScheduler } from "../helpers/check-scheduler";
import type { Scheduler, Timer } from "../scheduler/index";
import { toMicros } from "../time/micros";
import type { Signal } from "./signal";

/** What {@link watchSignal} returns. Its functions do not use `this`, so they can be passed on as callbacks. */
export interface SignalWatch {
  /**
   * Tells the signal that its input has changed. Call this in place of the signal's own `update`.
   *
   * Changes of the output that fell due up to the time of the edge happen first. Those due since then wait for the
   * watch's timer, because more edges may be on their way. A change that has been reported is never taken back.
   *
   * @param atMs When the edge really happened, on the scale of `timers.now()`. It is taken as no earlier than the
   * last edge, and no later than now, which is the default.
   */
  update(input: unknown, atMs?: number): void;
  /** Drops the watch's timer. `onChange` is not called again, and later updates do nothing. */
  cancel(): void;
}

interface HeardEdge {
  level: boolean;
  at: number;
}

/**
 * Runs a signal with no polling, for an input that reports its edges: a pin's interrupt, a DOM event or a message.
 *
 * The watch holds a timer only while a change is to come. Give a signal one watch, and make the signal on the
 * scheduler's clock. Its `reset()` and `setDelay` still work. A {@link Cycle} runs by itself, and after a stall
 * reports each change that it missed.
 *
 *     update    ↑     ↓
 *     input    _######______
 *     timer     ├──┤  ├──┤      an OnOffDelay of 3
 *     onChange     ↑     ↓
 *
 * @param onChange Is called for every change of the output, from the watch's `update` or from its timer. If
 * `update` called it, what it throws reaches the caller of `update`. Any other error, and a rejection of a promise
 * that it returns, is handled like an error from a timer.
 *
 * @example
 * ```ts
 * import { clock, OnOffDelay, timers, watchSignal } from "@tickwork/node";
 *
 * const debounced = new OnOffDelay(clock, 20, 20);
 * const button = watchSignal(timers, debounced, (down) => console.log("down:", down));
 * button.update(true); // Call this on each edge of the pin.
 * ```
 *
 * ```text output
 * down: true
 * ```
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

  // All times below are microseconds on the signal's clock.
  const clock = signal._clock || timers.clock;
  // Edges are queued here while earlier changes are reported, so that none is lost if `onChange` throws or calls
  // `update`.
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
      // The timer is set first, because `onChange` may throw, or may cancel all timers and so this one.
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
