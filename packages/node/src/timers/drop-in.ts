import { AsyncResource } from "node:async_hooks";
import { addAbortListener } from "node:events";
import { performance } from "node:perf_hooks";
import process from "node:process";
import timers from "node:timers";
import promises from "node:timers/promises";
import { createDropIn, type DropIn, type PromiseTimers } from "@tickwork/core/drop-in";
import { unfaked } from "@tickwork/core/host";
import { drivers } from "../drivers";
import { realTimers } from "../real-timers";

// After an import under node:test's mocks, those are all that there is.
const { setTimeout, clearTimeout, setImmediate } = { ...timers, ...realTimers() };

/** The one set of stand-ins, which the three entries share. */
export const dropIn: DropIn = createDropIn({
  driver: drivers.real({}),
  now: performance.now.bind(performance),
  setTimeout,
  clearTimeout,
  setImmediate,
  nextTick: unfaked(process, "nextTick"),
  promises: promises as PromiseTimers,
  AsyncResource,
  addAbortListener,
  process,
});
