import { play } from "../support/waveform";
import type { Piece } from "../types";

export const piece: Piece = {
  name: "signal-state",
  kind: "virtual",
  needs: ["OnDelay", "OffDelay", "Pulse", "Cycle", "VirtualClock", "CounterClock"],
  define(test): void {
    test("a delay can start true, and reset goes back to that", (t) => {
      const delay = new t.api.OffDelay(t.clock, 2, { initial: true });
      const wave = {
        in: "____",
        is: "##__",
      };
      play(t, delay, wave);
      delay.reset();
      play(t, delay, wave);
    });

    test("remaining counts down to a change, and is Infinity with none to come", (t) => {
      const delay = new t.api.OnDelay(t.clock, 5);
      const pulse = new t.api.Pulse(t.clock, 4);
      const cycle = new t.api.Cycle(t.clock, 3, 3, { count: 1 });
      const remaining = (): string => [delay.remaining(), pulse.remaining(), cycle.remaining()].join(" ");
      t.equal(remaining(), "Infinity Infinity 3");
      delay.update(true);
      pulse.update(true);
      t.advance(2);
      t.equal(remaining(), "3 2 1");
      t.advance(9);
      t.equal(remaining(), "0 0 Infinity");
    });
  },
};
