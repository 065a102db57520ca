import { HOUR, wallClock } from "../support/wall-clock";
import type { Piece } from "../types";

export const piece: Piece = {
  name: "at-date",
  kind: "virtual",
  needs: ["atDate", "Scheduler", "VirtualClock", "CounterClock"],
  define(test): void {
    test("runs once, at a Date or a number, and at once if that has passed", (t) => {
      const wall = wallClock(t, 0, 1);
      t.api.atDate(t.timers, new Date(HOUR + 2500), wall.note, { now: wall.now });
      t.api.atDate(t.timers, HOUR - 5, wall.note, { now: wall.now });
      t.api.atDate(t.timers, HOUR + 10, wall.note, { now: wall.now }).cancel();
      t.noted("");
      t.advance(5000);
      t.noted("-5@0 2500@2500");
      t.equal(t.timers.size, 0);
    });

    test("waits out a step back, and notices a step forward within a second", (t) => {
      const wall = wallClock(t, 0, 1);
      t.api.atDate(t.timers, HOUR + 500, wall.note, { now: wall.now });
      wall.step(-60000);
      t.advance(2000);
      t.noted("");
      wall.step(3600000);
      t.advance(1000);
      t.noted("500@2500");
    });

    test("refuses what is not a time", (t) => {
      t.throws(() => t.api.atDate(t.timers, NaN, t.noting("a")), "RangeError", ["date"]);
      t.throws(() => t.api.atDate(t.timers, "noon" as never, t.noting("a")), "TypeError", ["date", "noon"]);
    });
  },
};
