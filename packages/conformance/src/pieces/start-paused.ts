import type { Piece } from "../types";

export const piece: Piece = {
  name: "start-paused",
  kind: "virtual",
  needs: ["Countdown", "Interval", "Stopwatch", "VirtualClock", "CounterClock"],
  define(test): void {
    test("a Countdown and a Stopwatch wait at their start, when made paused and when reset", (t) => {
      const countdown = new t.api.Countdown(t.clock, 10, { paused: true });
      const watch = new t.api.Stopwatch(t.clock, { paused: true });
      for (let round = 0; round < 2; round++) {
        t.advance(100);
        t.equal(
          [countdown.paused, countdown.remaining(), watch.paused, watch.elapsed()],
          [true, 10, true, 0],
        );
        countdown.resume();
        watch.resume();
        t.advance(4);
        t.equal([countdown.remaining(), watch.lap()], [6, 4]);
        countdown.extend(5);
        countdown.reset();
        watch.reset();
      }
    });

    test("so does an Interval, whose delay counts from the resume", (t) => {
      const interval = new t.api.Interval(t.clock, 10, { paused: true, delay: 3, count: 2 });
      for (let round = 0; round < 2; round++) {
        t.advance(100);
        t.equal([interval.poll(), interval.remaining(), interval.runs], [false, 3, 0]);
        interval.resume();
        t.advance(4);
        t.equal([interval.poll(), interval.remaining()], [true, 9]);
        interval.reset();
      }
      t.throws(() => new t.api.Interval(t.clock, 10, { delay: 3, immediate: true }), "RangeError", ["delay"]);
    });
  },
};
