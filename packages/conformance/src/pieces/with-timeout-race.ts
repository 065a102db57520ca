import type { AbortSignalLike } from "@tickwork/core";
import { abortable } from "../support/abortable";
import type { Piece } from "../types";

export const piece: Piece = {
  name: "with-timeout-race",
  kind: "virtual",
  needs: ["withTimeout", "Scheduler", "VirtualClock", "CounterClock"],
  define(test): void {
    test("after a stall, work that was due first wins, and work that was due later loses", (t) => {
      const race = (ms: number): unknown => {
        const work = t.timers
          .sleep(ms)
          .then(() => {})
          .then(() => `won ${ms}`);
        return t.api.withTimeout(t.timers, 10, work).then(t.note, () => t.note(`lost ${ms}`));
      };
      race(9);
      t.jump(20);
      return t
        .advanceAsync(0)
        .then(() => {
          race(11);
          t.jump(20);
          return t.advanceAsync(0);
        })
        .then(() => t.noted("won 9@20 lost 11@40"));
    });

    test("the caller's abort rejects it with the reason, and aborts the work", (t) => {
      const signal = abortable();
      const work = (inner: AbortSignalLike): unknown => t.timers.sleep(50, { signal: inner }).catch(t.note);
      t.api.withTimeout(t.timers, 10, work, { signal }).catch(t.note);
      signal.abort("why");
      return t.advanceAsync(0).then(() => {
        t.noted("why@0 why@0");
        t.equal([t.timers.size, signal.listeners.length], [0, 0]);
      });
    });
  },
};
