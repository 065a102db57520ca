import type { Piece } from "../types";

export const piece: Piece = {
  name: "tolerance",
  kind: "virtual",
  needs: ["Scheduler", "VirtualClock", "CounterClock"],
  define(test): void {
    test("neighbours share a wake, in order, and one with none is not held", (t) => {
      const timers = new t.api.Scheduler(t.clock, { tolerance: 5 });
      for (const ms of [12, 10, 15, 16, 30]) timers.after(ms, t.noting(`${ms}`));
      t.advance(50);
      t.noted("10@15 12@15 15@15 16@16 30@30");
    });

    test("a series that is held does not drift, and misses no period", (t) => {
      const timers = new t.api.Scheduler(t.clock, { tolerance: 50 });
      const dues: number[] = [];
      const series = timers.every(
        4,
        (timer) => {
          t.ok(t.now() >= timer.due && !timer.missed, `run ${timer.runs} was early, or missed a period`);
          dues.push(timer.due);
        },
        { count: 4 },
      );
      timers.every(5, () => {}, { count: 4 });
      t.advance(100);
      t.equal([dues, series.state], [[4, 8, 12, 16], "done"]);
    });

    test("a new series misses no period for a slower timer", (t) => {
      const timers = new t.api.Scheduler(t.clock, { tolerance: 50 });
      timers.after(45, () => {});
      const missed: number[] = [];
      timers.every(10, (timer) => missed.push(timer.missed));
      t.advance(25);
      t.equal(missed, [0, 0]);
    });

    test("a stall is followed by one run", (t) => {
      new t.api.Scheduler(t.clock, { tolerance: 5 }).every(10, (timer) => t.note(timer.missed));
      t.jump(22);
      t.advance(0);
      t.noted("1@22");
    });

    test("0 wakes for each deadline", (t) => {
      const timers = new t.api.Scheduler(t.clock, { tolerance: 0 });
      for (const ms of [10, 10.5]) timers.after(ms, t.noting("a"));
      t.advance(20);
      t.noted("a@10 a@10.5");
    });

    test("a tolerance that is no time is refused", (t) => {
      t.throws(() => new t.api.Scheduler(t.clock, { tolerance: -1 }), "RangeError", ["tolerance", "-1"]);
      t.throws(() => new t.api.Scheduler(t.clock, { tolerance: "5" as never }), "TypeError", ["tolerance"]);
    });
  },
};
