import type { Piece } from "../types";

export const piece: Piece = {
  name: "every-delay",
  kind: "virtual",
  needs: ["Scheduler", "VirtualClock", "CounterClock"],
  define(test): void {
    test("the series counts from its first run, and a restart waits a period", (t) => {
      const timer = t.timers.every(10, t.noting("a"), { delay: 3 });
      t.timers.every(10, t.noting("late"), { delay: 25, count: 1 });
      t.advance(26);
      timer.restart();
      t.advance(10);
      t.noted("a@3 a@13 a@23 late@25 a@36");
    });

    test("a bad delay, or one with immediate, is refused and schedules nothing", (t) => {
      const run = t.noting("a");
      t.throws(() => t.timers.every(10, run, { delay: 3, immediate: true }), "RangeError", [
        "delay",
        "immediate",
      ]);
      t.throws(() => t.timers.every(10, run, { delay: NaN }), "RangeError", ["delay", "NaN"]);
      t.equal(t.timers.size, 0);
    });
  },
};
