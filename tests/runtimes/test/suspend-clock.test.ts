import { createSuspendClock } from "@tickwork/core/host";
import { expect, test } from "vitest";

const SECOND = 1e6;

/** A machine whose clocks are in microseconds, and which can stall between two readings. */
function createMachine(canBeAsked = false) {
  const machine = { awake: 0, slept: 0, wallShift: 0, stallBefore: 0, stallAfter: 0 };
  const wallMs = () => {
    machine.awake += machine.stallBefore;
    const wall = Math.floor((machine.awake + machine.slept + machine.wallShift) / 1000);
    machine.awake += machine.stallAfter;
    return wall;
  };
  const micros = createSuspendClock(
    () => machine.awake,
    wallMs,
    canBeAsked ? () => machine.slept : undefined,
  );
  return { machine, micros };
}

test.each([false, true])("sleeps add up, and a clock set back changes nothing (asking: %s)", (canBeAsked) => {
  const { machine, micros } = createMachine(canBeAsked);
  const steps = [
    { awake: SECOND },
    { slept: 60 * SECOND },
    { wallShift: -900 * SECOND },
    { slept: 65 * SECOND },
  ];
  const readings = steps.map((step) => {
    Object.assign(machine, step);
    return micros() / SECOND;
  });
  expect(readings).toEqual([1, 61, 61, 66]);
});

test("a clock set forward counts only where the system cannot be asked", () => {
  const readings = [false, true].map((canBeAsked) => {
    const { machine, micros } = createMachine(canBeAsked);
    machine.wallShift = 5 * SECOND;
    return micros() / SECOND;
  });
  expect(readings).toEqual([5, 0]);
});

test("neither a stall between readings nor a wall clock that runs fast is a sleep", () => {
  const { machine, micros } = createMachine();
  for (let i = 0; i < 1000; i++) {
    machine.stallBefore = i % 3 === 0 ? 2 * SECOND : 0;
    machine.stallAfter = i % 5 === 0 ? 3 * SECOND : 0;
    machine.wallShift += 5000;
    expect(micros()).toBe(machine.awake);
  }
});
