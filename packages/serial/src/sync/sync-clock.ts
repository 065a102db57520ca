import type { AbortSignalLike, Scheduler } from "@tickwork/core";
import { checkCount, checkFinite, checkFunction, checkOptions, refuse } from "@tickwork/core/host";
import { LostBytes } from "../board-error";
import { throwIfAborted } from "../throw-if-aborted";
import { type ClockEstimate, ClockSync, type ClockSyncOptions, type RoundTrip } from "./clock-sync";

/** The options of {@link syncClock}. */
export interface SyncClockOptions extends ClockSyncOptions {
  /** How many round trips to make, which may be Infinity. 60 by default. */
  count?: number | undefined;
  /** The pause between them in milliseconds, 1000 by default. */
  interval?: number | undefined;
  /** Is called after each round trip, with the estimate so far. */
  onSample?: ((estimate: ClockEstimate, trip: RoundTrip) => void) | undefined;
  /** Stops the round trips, and rejects the promise with the signal's reason. */
  signal?: AbortSignalLike | undefined;
}

/**
 * Asks a board for its time again and again, and relates its clock to `timers.now()`.
 *
 * If the port loses bytes of a round trip after the first, there is one sample fewer, and no error.
 *
 * @param readTime Asks any board, over any link, for its time in milliseconds. For Espruino it is `board.readTime`.
 *
 * @example
 * ```ts no-run
 * import { timers } from "@tickwork/node";
 * import { connectEspruino, syncClock } from "@tickwork/serial";
 * import { devicePort } from "@tickwork/serial/node";
 *
 * const board = await connectEspruino(timers, devicePort("/dev/ttyUSB0"));
 * const sync = await syncClock(timers, board.readTime, { count: 30 });
 * console.log(sync.estimate().driftPpm);
 * await board.close();
 * ```
 */
export async function syncClock(
  timers: Scheduler,
  readTime: () => PromiseLike<number>,
  options?: SyncClockOptions,
): Promise<ClockSync> {
  const { count = 60, interval = 1000, onSample, signal, resolution } = checkOptions(options);
  if (typeof timers?.sleep !== "function") refuse(TypeError, "timers", "a Scheduler", timers);
  checkFunction("readTime", readTime);
  checkCount("count", count, 1);
  checkFinite("interval", interval, 0);
  if (onSample !== undefined) checkFunction("onSample", onSample);
  const sync = new ClockSync({ resolution });
  for (let made = 0; made < count; made++) {
    if (made) await timers.sleep(interval, { signal });
    throwIfAborted(signal);
    const sent = timers.now();
    let boardTime: number;
    try {
      boardTime = await readTime();
    } catch (error) {
      // One lost trip is no reason to lose those before it.
      if (made && error instanceof LostBytes) continue;
      throw error;
    }
    const trip = { sent, boardTime, received: timers.now() };
    const estimate = sync.add(trip);
    onSample?.(estimate, trip);
  }
  return sync;
}
