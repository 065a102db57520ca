import { espruinoMemory, espruinoSizes, isOver } from "@tickwork/devices/budgets";
import { findEspruino, NO_ESPRUINO } from "@tickwork/devices/espruino";
import { expect, test } from "vitest";

test("the scheduler module is within its size", () => {
  expect(espruinoSizes().filter(isOver)).toEqual([]);
});

test("on a real interpreter, it is within its JsVars", async ({ skip }) => {
  skip(!(await findEspruino()), NO_ESPRUINO);
  expect((await espruinoMemory()).filter(isOver)).toEqual([]);
});
