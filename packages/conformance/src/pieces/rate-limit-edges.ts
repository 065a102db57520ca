import { callWith } from "../support/call-with";
import type { Piece } from "../types";

export const piece: Piece = {
  name: "rate-limit-edges",
  kind: "virtual",
  needs: ["debounce", "throttle", "Scheduler", "VirtualClock", "CounterClock"],
  define(test): void {
    test("leading and trailing choose which ends of a burst go through", (t) => {
      callWith(t, t.api.debounce(t.timers, 3, t.note, { leading: true, trailing: false }), "abc_______");
      callWith(t, t.api.throttle(t.timers, 3, t.note, { leading: false }), "de________");
      callWith(t, t.api.throttle(t.timers, 3, t.note, { trailing: false }), "fghi______");
      t.noted("a@0 e@13 f@20 i@23");
    });

    test("throttle and maxWait go on in a loop that never yields", (t) => {
      const throttled = t.api.throttle(t.timers, 4, t.noting("throttle"));
      const debounced = t.api.debounce(t.timers, 3, t.noting("debounce"), { maxWait: 5 });
      for (let ms = 0; ms < 7; ms++) {
        throttled();
        debounced();
        t.jump(1);
      }
      t.noted("throttle@0 throttle@4 debounce@5");
    });

    test("pending tells of a waiting call, and with none there is no timer", (t) => {
      const throttled = t.api.throttle(t.timers, 3, t.note);
      throttled("a");
      t.equal([throttled.pending(), t.timers.size], [false, 0]);
      throttled.flush();
      throttled("b");
      t.equal(throttled.pending(), true);
      t.advance(3);
      t.equal([throttled.pending(), t.timers.size], [false, 0]);
      t.noted("a@0 b@3");
    });

    test("cancelAll drops the waiting call, and ends the burst", (t) => {
      const throttled = t.api.throttle(t.timers, 3, t.note);
      throttled("a");
      throttled("b");
      t.timers.cancelAll();
      throttled.flush();
      throttled("c");
      t.noted("a@0 c@0");
    });
  },
};
