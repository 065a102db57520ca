import { AsyncResource } from "node:async_hooks";
import { addAbortListener } from "node:events";
import { createDropIn, type DropIn, type PromiseTimers } from "@tickwork/core/drop-in";
import { unfaked } from "@tickwork/core/host";
import { imitatorName } from "../addon";
import { builtin } from "../builtin";
import { drivers } from "../drivers";
import { realTimers } from "../real-timers";
import { realPromises } from "./real-promises";

const driver = drivers.real({});

function realNow(): () => number {
  // Bun's fakes reach inside `performance.now`. On Bun and Deno, loading node:perf_hooks adds to a global.
  if (imitatorName()) return (): number => driver.micros() / 1000;
  const { performance } = builtin("node:perf_hooks");
  // Fakes and spies replace `now` on the object, and not on its prototype.
  return Object.getPrototypeOf(performance).now.bind(performance);
}

/** The one set of stand-ins, which the three entries share. */
export const dropIn: DropIn = createDropIn({
  ...realTimers(),
  driver,
  now: realNow(),
  nextTick: unfaked(process, "nextTick"),
  promises: {
    setTimeout: realPromises("setTimeout"),
    setInterval: realPromises("setInterval"),
  } as PromiseTimers,
  AsyncResource,
  addAbortListener,
  process,
});
