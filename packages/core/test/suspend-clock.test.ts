import { expect, test } from "vitest";
import { createSuspendClock } from "../src/host";

/** A model of a machine's clocks, in milliseconds. */
function machine(knowsSleep) {
  const time = { awake: 0, asleep: 0, wallOffset: 1.7e12, stall: 0 };
  const wallMs = () => {
    time.awake += time.stall;
    return time.awake + time.asleep + time.wallOffset;
  };
  const totalSleep = () => (knowsSleep ? time.asleep * 1000 : undefined);
  const micros = createSuspendClock(() => time.awake * 1000, wallMs, totalSleep);
  const after = (field, ms) => {
    time[field] += ms;
    return micros() / 1000;
  };
  return { after };
}

test.for([true, false])(
  "counts time awake and asleep, and ignores a wall clock set back (system asked: %s)",
  (asks) => {
    const { after } = machine(asks);
    const readings = [
      after("awake", 5),
      after("asleep", 60_000),
      after("wallOffset", -3_600_000),
      after("asleep", 1000),
    ];
    expect(readings).toEqual([5, 60_005, 60_005, 61_005]);
  },
);

test("a wall clock set forward counts as sleep only where the system cannot be asked", () => {
  expect([true, false].map((asks) => machine(asks).after("wallOffset", 5000))).toEqual([0, 5000]);
});

test("neither rounding of the wall clock nor a stall between readings is taken for sleep", () => {
  const { after } = machine(false);
  expect([after("wallOffset", 100), after("stall", 2000), after("stall", -2000)]).toEqual([0, 2000, 2000]);
});
