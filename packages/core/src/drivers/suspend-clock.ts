/** A wall clock that gains less than this is put down to rounding, which a browser can make 100 ms. */
const SHORTEST_SLEEP_MICROS = 250_000;

/**
 * Returns a clock, in microseconds, that is `monotonic` plus the time spent in suspend. It never goes back. Suspend
 * shows as the wall clock gaining on `monotonic`, and so does a wall clock that is set forward. `totalSleep` tells
 * the two apart where the system can be asked: it gives all the microseconds slept so far, and is called only at the
 * start and after a jump.
 */
export function createSuspendClock(
  monotonic: () => number,
  wallMs: () => number,
  totalSleep?: () => number | undefined,
): () => number {
  let lastBefore = monotonic();
  let lastWall = wallMs() * 1000;
  let lastTotal = totalSleep?.();
  let slept = 0;

  function countJump(gained: number): void {
    const total = totalSleep?.();
    const asleep = total === undefined || lastTotal === undefined ? gained : total - lastTotal;
    if (asleep < SHORTEST_SLEEP_MICROS) return;
    slept += asleep;
    lastTotal = total;
  }

  return (): number => {
    // `monotonic` is read before and after the wall clock, so that a stall between the readings is not taken for sleep.
    const before = monotonic();
    const wall = wallMs() * 1000;
    const after = monotonic();
    const gained = wall - lastWall - (after - lastBefore);
    if (Math.abs(gained) >= SHORTEST_SLEEP_MICROS) countJump(gained);
    lastWall = wall;
    lastBefore = before;
    return after + slept;
  };
}
