import { abortable } from "../support/abortable";
import type { Piece } from "../types";

export const piece: Piece = {
  name: "cancellation",
  kind: "virtual",
  needs: ["Scheduler", "VirtualClock", "CounterClock"],
  define(test): void {
    for (const how of ["cancelAll", "close", "abort"] as const) {
      test(`${how} is no error to a callback that is in a sleep`, (t) => {
        const options = { signal: abortable() };
        const timers = new t.api.Scheduler(t.clock, { onError: t.noting("error") });
        const series = timers.every(1, () => timers.sleep(100, options), options);
        t.advance(1);
        if (how === "abort") options.signal.abort("why");
        else timers[how]();
        return t.advanceAsync(1).then(() => {
          t.noted("");
          t.equal(series.state, "cancelled");
        });
      });
    }

    test("the abort of another signal is an error", (t) => {
      const signal = abortable();
      const timers = new t.api.Scheduler(t.clock, { onError: (error) => t.note(error) });
      timers.after(1, () => timers.sleep(100, { signal }));
      t.advance(1);
      signal.abort("why");
      return t.advanceAsync(1).then(() => t.noted("why@1"));
    });

    test("fire does not throw another timer's error", (t) => {
      const innocent = t.timers.every(100, t.noting("a"));
      t.timers.after(1, () => Promise.reject(new TypeError("boom")));
      t.advance(1);
      return Promise.resolve()
        .then(() => {})
        .then(() => {
          innocent.fire();
          t.noted("a@1");
          t.throws(() => t.advance(0), "TypeError", ["boom"]);
        });
    });
  },
};
