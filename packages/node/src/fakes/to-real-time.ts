import type { Clock } from "@tickwork/core";

/** An offset is kept while it makes times at most this late, so that equal times stay equal. */
const SLACK_MICROS = 100;

/**
 * Returns a function that turns milliseconds of `following` into whole microseconds of `real`, and never into too early
 * a time. The two clocks are the same until a test installs fake timers, and differ by a fixed offset after those.
 * While fake time stands still, so does the offset, and times keep their order.
 */
export function createRealTimeConverter(following: Clock, real: Clock): (ms: number) => number {
  let offset = 0;
  let lastNow = Number.NaN;
  return (ms: number): number => {
    const before = real.micros();
    const now = following.micros();
    const after = real.micros();
    const isOff = now - offset < before || now - offset > after + SLACK_MICROS;
    if (isOff && now !== lastNow) offset = Math.floor(now - after);
    lastNow = now;
    return Math.ceil(ms * 1000) - offset;
  };
}
