import type { Alarm } from "@tickwork/core";

/** `inner` with another way to set and clear it. All else that it offers the scheduler is passed on. */
export function wrapAlarm(inner: Alarm, set: Alarm["set"], clear: Alarm["clear"]): Alarm {
  return {
    ...inner,
    set,
    clear,
    // It changes as fake timers come and go.
    get raise(): Alarm["raise"] {
      return inner.raise;
    },
  };
}
