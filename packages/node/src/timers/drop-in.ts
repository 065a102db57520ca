import { AsyncResource } from "node:async_hooks";
import { addAbortListener } from "node:events";
import { createDropIn, type DropIn, type PromiseTimers } from "@tickwork/core/drop-in";
import { realNextTick, realNow } from "../fakes/originals";
import { realPromises } from "../fakes/real-promises";
import { realTimers } from "../fakes/real-timers";
import { drivers } from "../this-thread";

const driver = drivers.real({});

/** The one set of stand-ins, which the three entries share. */
export const dropIn: DropIn = createDropIn({
  ...realTimers(),
  driver,
  now: realNow(driver),
  nextTick: realNextTick(),
  promises: {
    setTimeout: realPromises("setTimeout"),
    setInterval: realPromises("setInterval"),
  } as PromiseTimers,
  AsyncResource,
  addAbortListener,
  process,
});
