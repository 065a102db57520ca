import { HOUR, wallClock } from "../support/wall-clock";
import type { Piece } from "../types";

export const piece: Piece = {
  name: "wall-clock-watch",
  kind: "virtual",
  needs: ["atDate", "everyAligned", "Scheduler", "VirtualClock", "CounterClock"],
  define(test): void {
    test("dates run in order, and a step is noticed after the first has been cancelled", (t) => {
      const wall = wallClock(t, 0, 1);
      const set = (ms: number) => t.api.atDate(t.timers, HOUR + ms, wall.note, { now: wall.now });
      const first = set(7000);
      [9000, 8000, -1, -3].forEach(set);
      t.advance(500);
      first.cancel();
      wall.step(10000);
      t.advance(1000);
      t.noted("-3@0 -1@0 8000@1000 9000@1000");
      t.equal([first.due, t.timers.size], [undefined, 0]);
    });

    test("an instant does not run twice in a row, and due tells the next", (t) => {
      const wall = wallClock(t, 0, 1);
      const aligned = t.api.everyAligned(t.timers, 4000, wall.note, { now: wall.now });
      t.advance(4100);
      wall.step(-2000);
      t.advance(6000);
      t.noted("4000@4000 8000@10000");
      t.equal(aligned.due, HOUR + 12000);
    });
  },
};
