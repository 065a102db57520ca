import { type NamedDriver, Scheduler } from "@tickwork/core";
import { checkFinite, refuse } from "@tickwork/core/host";
import { createRealTimeConverter } from "../fakes/to-real-time";
import { drivers } from "../this-thread";

/** The clock of every output. It keeps real time under fake timers. */
export const realClock: NamedDriver = /* @__PURE__ */ drivers.real({});

export const realTimers: Scheduler = /* @__PURE__ */ new Scheduler(realClock);

/** Turns a time of `timers.now()` into microseconds of `realClock`. */
export const toRealMicros: (ms: number) => number = /* @__PURE__ */ createRealTimeConverter(
  /* @__PURE__ */ drivers.forOptions({}),
  realClock,
);

/** A time of `Date.now()` is further off than this, and would keep the process alive for good. */
const TEN_YEARS_MICROS = 3653 * 86_400e6;

/** Checks a time at which to send, and turns it into microseconds of `realClock`. */
export function toSendTime(name: string, ms: number): number {
  const micros = toRealMicros(checkFinite(name, ms));
  if (Math.abs(micros - realClock.micros()) > TEN_YEARS_MICROS)
    refuse(RangeError, name, "a time of timers.now(), within ten years of now", ms);
  return micros;
}
