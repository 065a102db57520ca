import type { Piece } from "../types";

export const piece: Piece = {
  name: "task-waits",
  kind: "virtual",
  needs: ["Scheduler", "VirtualClock", "CounterClock"],
  define(test): void {
    test("from finish, a slow run gets its whole rest", (t) => {
      t.timers.task(
        () => {
          t.note("a");
          t.jump(7);
          return 10;
        },
        { from: "finish" },
      );
      t.advance(35);
      t.noted("a@0 a@17 a@34");
    });

    test("from finish, the wait counts from when the promise settled", (t) => {
      t.timers.task(
        (timer) => {
          t.note("a");
          return t.timers.sleep(3).then(() => (timer.runs < 2 ? 10 : undefined));
        },
        { from: "finish" },
      );
      return t.advanceAsync(30).then(() => t.noted("a@0 a@13"));
    });

    test("an unknown from is refused", (t) => {
      t.throws(() => t.timers.task(() => 1, { from: "end" as never }), "RangeError", ["from", "end"]);
      t.equal(t.timers.size, 0);
    });

    test("rounding does not add up", (t) => {
      const task = t.timers.task(() => 1000 / 60);
      t.advance(100);
      t.equal([task.runs, task.due], [7, 116.667]);
    });

    test("one that returns nothing ends, even after setPeriod", (t) => {
      const task = t.timers.task((timer) => void timer.setPeriod(10));
      t.advance(50);
      t.equal([task.runs, task.state], [1, "done"]);
    });
  },
};
