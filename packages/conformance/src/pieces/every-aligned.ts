import { HOUR, wallClock } from "../support/wall-clock";
import type { Piece } from "../types";

export const piece: Piece = {
  name: "every-aligned",
  kind: "virtual",
  needs: ["everyAligned", "Scheduler", "VirtualClock", "CounterClock"],
  define(test): void {
    test("runs on each multiple plus the offset, until it is cancelled", (t) => {
      const wall = wallClock(t, 300, 1);
      const aligned = t.api.everyAligned(t.timers, 2000, wall.note, { now: wall.now, offset: 500 });
      t.advance(4500);
      t.noted("500@200 2500@2200 4500@4200");
      aligned.cancel();
      t.equal(t.timers.size, 0);
    });

    test("a step forward gives one run, and after a step back it goes on from the new time", (t) => {
      const wall = wallClock(t, 0, 1);
      t.api.everyAligned(t.timers, 10000, wall.note, { now: wall.now });
      wall.step(45000);
      t.advance(5000);
      t.noted("40000@1000 50000@5000");
      wall.step(-26000);
      t.advance(6000);
      t.noted("30000@11000");
    });

    test("a wall clock that is fast or slow has each second once, and none early", (t) => {
      [1.25, 0.75].forEach((rate) => {
        const wall = wallClock(t, -t.now() * rate, rate);
        const seen: number[] = [];
        const note = (time: number): unknown => seen.push(wall.now() >= time ? time - HOUR : -1);
        const aligned = t.api.everyAligned(t.timers, 1000, note, { now: wall.now });
        t.advance(3600 / rate);
        aligned.cancel();
        t.equal(seen, [1000, 2000, 3000]);
      });
    });
  },
};
