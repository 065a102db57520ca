import { performance } from "node:perf_hooks";
import type { Driver } from "@tickwork/core";

/** The first few readings are slow, and so far apart. */
const READINGS = 8;

/**
 * The driver, with its time read from `performance.now`, which is the same clock. The array that `hrtime` gives
 * is optimised away only sometimes, and otherwise nearly doubles what setting a timer allocates.
 */
export function withLightClock(driver: Driver): Driver {
  const now = performance.now.bind(performance);
  // It errs on the late side, so the alarm never wakes before this clock has reached its time.
  let origin = Infinity;
  for (let reading = 0; reading < READINGS; reading++) {
    const before = now() * 1000;
    origin = Math.min(origin, driver.micros() - before);
  }
  return { micros: (): number => now() * 1000 + origin, createAlarm: driver.createAlarm.bind(driver) };
}
