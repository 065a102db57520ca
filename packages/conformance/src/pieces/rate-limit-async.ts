import { abortable } from "../support/abortable";
import type { Piece } from "../types";

export const piece: Piece = {
  name: "rate-limit-async",
  kind: "virtual",
  needs: ["debounce", "throttle", "Scheduler", "VirtualClock", "CounterClock"],
  define(test): void {
    test("an abort cancels for good", (t) => {
      const signal = abortable();
      const debounced = t.api.debounce(t.timers, 3, t.note, { signal });
      debounced("a");
      signal.abort();
      debounced("b");
      t.advance(10);
      t.noted("");
      t.equal([debounced.pending(), t.timers.size, signal.listeners.length], [false, 0, 0]);
    });

    test("with overlap: false, the latest call waits for the last one's promise", (t) => {
      const save = (label: string): unknown => {
        t.note(label);
        return t.timers.sleep(10);
      };
      const throttled = t.api.throttle(t.timers, 2, save, { overlap: false });
      throttled("a");
      throttled("b");
      t.timers.after(5, () => throttled("c"));
      return t.advanceAsync(25).then(() => t.noted("a@0 c@10"));
    });

    test("a leading call's rejection goes to onError", (t) => {
      const timers = new t.api.Scheduler(t.clock, { onError: (error) => t.note(error) });
      t.api.throttle(timers, 3, () => Promise.reject("boom"))();
      return t.advanceAsync(1).then(() => t.noted("boom@0"));
    });
  },
};
