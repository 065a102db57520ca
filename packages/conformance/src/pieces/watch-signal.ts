import type { Piece } from "../types";

export const piece: Piece = {
  name: "watch-signal",
  kind: "virtual",
  needs: ["watchSignal", "OnOffDelay", "Cycle", "Scheduler", "VirtualClock", "CounterClock"],
  define(test): void {
    test("holds a timer only while a change is to come, and none after cancel", (t) => {
      const watch = t.api.watchSignal(t.timers, new t.api.OnOffDelay(t.clock, 3, 3), t.note);
      t.equal(t.timers.size, 0);
      watch.update(1);
      t.equal(t.timers.size, 1);
      t.advance(5);
      t.equal(t.timers.size, 0);
      watch.update(0);
      watch.cancel();
      watch.update(0);
      t.equal(t.timers.size, 0);
      t.noted("true@3");
    });

    test("of edges heard late, a bounce is ignored and a press is kept", (t) => {
      const watch = t.api.watchSignal(t.timers, new t.api.OnOffDelay(t.clock, 3, 3), t.note);
      const start = t.timers.now();
      t.jump(10);
      watch.update(1, start);
      watch.update(0, start + 1);
      watch.update(1, start + 5);
      watch.update(0, start + 9);
      t.advance(9);
      t.noted("true@10 false@12");
    });

    test("a rejection of onChange goes to onError", (t) => {
      const timers = new t.api.Scheduler(t.clock, { onError: (error) => t.note(error) });
      t.api.watchSignal(timers, new t.api.OnOffDelay(t.clock, 3, 3), () => Promise.reject("boom")).update(1);
      return t.advanceAsync(5).then(() => t.noted("boom@3"));
    });

    test("a Cycle runs by itself", (t) => {
      t.api.watchSignal(t.timers, new t.api.Cycle(t.clock, 1, 2, { count: 2 }), t.note);
      t.advance(4);
      t.noted("true@0 false@1 true@3 false@4");
      t.equal(t.timers.size, 0);
    });
  },
};
