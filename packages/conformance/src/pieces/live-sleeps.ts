import { watchAlarm } from "../support/watch-alarm";
import type { Context, Piece } from "../types";

/** Room for early wakes. A driver that spins, or polls each millisecond, has far more. */
const MOST_WAKES = 20;

function waitsAsleep(t: Context, waitsMs: number[]): Promise<void> {
  const watched = watchAlarm(t);
  const wait = (ms: number): Promise<void> => {
    watched.wakes = 0;
    return watched
      .reach(ms)
      .then(() => t.ok(watched.wakes <= MOST_WAKES, `a wait of ${ms} ms took ${watched.wakes} wakes`));
  };
  return waitsMs.reduce((before, ms) => before.then(() => wait(ms)), Promise.resolve()).then(watched.close);
}

export const piece: Piece = {
  name: "live-sleeps",
  kind: "live",
  needs: ["createScheduler"],
  define(test): void {
    test("a long wait takes few wakes", (t) => waitsAsleep(t, [150]));

    test("so does each short wait, and a fraction of a millisecond", (t) =>
      waitsAsleep(t, [0.9, 2.9, 0.5, 7.9, 0.9, 1.9]));
  },
};
