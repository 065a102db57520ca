import type { Piece } from "../types";

export const piece: Piece = {
  name: "ref-option",
  kind: "virtual",
  needs: ["debounce", "throttle", "Scheduler", "VirtualClock", "CounterClock"],
  define(test): void {
    test("no call that is given ref: false holds the process", (t) => {
      let held: unknown;
      const timers = new t.api.Scheduler({
        micros: () => t.clock.micros(),
        createAlarm: () => ({
          set(_: number, keepAlive: boolean): void {
            held = keepAlive;
          },
          clear(): void {
            held = undefined;
          },
        }),
      });
      const run = t.noting("a");
      const options = { ref: false };
      const made = [
        timers.after(5, run, options),
        timers.at(5, run, options),
        timers.every(5, run, options),
        timers.task(run, options),
      ];
      timers.sleep(5, options);
      t.api.debounce(timers, 5, run, options)();
      t.api.throttle(timers, 5, run, { ref: false, leading: false })();
      t.equal([held, made.some((timer) => timer.hasRef())], [false, false]);
      timers.after(5, run, { ref: true });
      t.equal(held, true);
    });

    test("hasRef follows ref and unref, in any state", (t) => {
      const timer = t.timers.after(5, t.noting("a"));
      t.equal([timer.hasRef(), timer.unref().hasRef()], [true, false]);
      t.advance(5);
      t.noted("a@5");
      t.equal([timer.restart().hasRef(), timer.ref().hasRef()], [false, true]);
    });

    test("a ref that is not true or false is refused", (t) => {
      t.throws(() => t.timers.after(5, t.noting("a"), { ref: 0 as never }), "TypeError", ["ref", "0"]);
      t.equal(t.timers.size, 0);
    });
  },
};
