import { type NamedDriver, Scheduler } from "@tickwork/core";
import { drivers } from "../drivers";
import { createRealTimeConverter } from "../fakes/to-real-time";

/** The clock of every output. It keeps real time under fake timers. */
export const realClock: NamedDriver = /* @__PURE__ */ drivers.real({});

export const realTimers: Scheduler = /* @__PURE__ */ new Scheduler(realClock);

/** Turns a time of `timers.now()` into microseconds of `realClock`. */
export const toRealMicros: (ms: number) => number = /* @__PURE__ */ createRealTimeConverter(
  /* @__PURE__ */ drivers.forOptions({}),
  realClock,
);
