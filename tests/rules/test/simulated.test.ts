import * as core from "@tickwork/core";
import { findBun } from "@tickwork/runtimes/binaries";
import { expect, test } from "vitest";
import { CALLS } from "./net/calls.js";
import { DRIVERS } from "./net/drivers.js";
import { runForJson } from "./run";

test.concurrent.for(Object.keys(DRIVERS))("every call keeps the rules on %s", async (driver, { expect }) => {
  const runtime = driver.startsWith("Bun") ? [findBun(), "--no-install"] : [process.execPath];
  const { runs, breaches } = await runForJson([...runtime, "test/net/simulate.js"], { RULES_DRIVER: driver });
  expect(breaches).toEqual([]);
  expect(runs).toBeGreaterThan(1000);
});

test("every public name that waits for a time has a row", () => {
  const members = (Class) => Object.getOwnPropertyNames(Class.prototype).filter((name) => name[0] !== "_");
  const rows = Object.keys(CALLS).flatMap((name) => name.split(", "));
  const withoutRow = (names) => names.filter((name) => !rows.includes(name)).sort();
  const words = (text) => text.split(/\s+/).sort();
  expect(withoutRow(Object.keys(core))).toEqual(
    words(`Scheduler Timer Edge CounterClock ScaledClock VirtualClock
      days hours minutes seconds microseconds formatClock formatDuration parseDuration`),
  );
  expect(withoutRow(members(core.Scheduler))).toEqual(words("constructor size now tick cancelAll close"));
  expect(withoutRow(members(core.Timer))).toEqual(
    words("constructor state missed due remaining ref unref hasRef"),
  );
});
