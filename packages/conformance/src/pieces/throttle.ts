import { callWith } from "../support/call-with";
import type { Piece } from "../types";

export const piece: Piece = {
  name: "throttle",
  kind: "virtual",
  needs: ["throttle", "Scheduler", "VirtualClock", "CounterClock"],
  define(test): void {
    test("calls at once, then at most once in each period, and loses no last call", (t) => {
      callWith(t, t.api.throttle(t.timers, 4, t.note), "abc__d_______e_____");
      t.noted("a@0 c@4 d@8 e@13");
      t.equal(t.timers.size, 0);
    });

    test("flush makes the waiting call now, and cancel drops it", (t) => {
      const throttled = t.api.throttle(t.timers, 4, t.note);
      callWith(t, throttled, "ab");
      throttled.flush();
      callWith(t, throttled, "_____cd");
      throttled.cancel();
      t.equal(t.timers.size, 0);
      t.advance(10);
      t.noted("a@0 b@2 c@7");
    });

    test("with no wait, it merges the calls of a turn", (t) => {
      ["a", "b", "c"].forEach(t.api.throttle(t.timers, 0, (label: string) => t.note(label)));
      t.noted("a@0");
      t.advance(0);
      t.noted("c@0");
    });

    test("refuses a bad time or callback", (t) => {
      t.throws(() => t.api.throttle(t.timers, NaN, t.note), "RangeError", ["NaN"]);
      t.throws(() => t.api.throttle(t.timers, 1, 5 as never), "TypeError", ["5"]);
    });
  },
};
