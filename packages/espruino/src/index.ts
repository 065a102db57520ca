/**
 * Tickwork for Espruino. This entry is an ordinary ES module, for types and for tests on a computer. A board loads
 * [smaller modules](../../../docs/espruino.md#loading-the-modules), which lack `ticks`, `withTimeout` and duration text.
 * @module
 */
export * from "@tickwork/core";
export type { EspruinoClock } from "./clock";
export { clock, createScheduler, timers } from "./timers";
