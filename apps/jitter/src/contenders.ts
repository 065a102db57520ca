import type { Scheduler } from "@tickwork/node";

/** Told when a run came, when it was due, and how many periods were dropped. Returns whether to go on. */
export type OnRun = (now: number, due: number, missed: number) => boolean;

/** A repeating timer to measure. */
export interface Contender {
  driver: string;
  start(periodMs: number, onRun: OnRun): void;
}

/** setInterval promises only a period after its previous run, so that is all it is held to. */
export function onSetInterval(now: () => number): Contender {
  return {
    driver: "libuv",
    start(periodMs: number, onRun: OnRun): void {
      let previous = now();
      const handle = setInterval(() => {
        const time = now();
        const due = previous + periodMs;
        if (!onRun(time, due, Math.max(0, Math.floor((time - due) / periodMs)))) clearInterval(handle);
        previous = time;
      }, periodMs);
    },
  };
}

export function onScheduler(timers: Scheduler): Contender {
  return {
    driver: timers.clock.name ?? "unknown",
    start(periodMs: number, onRun: OnRun): void {
      timers.every(periodMs, (timer) => {
        // After a stall, `due` is the last deadline that passed, which would hide how long the stall was.
        if (!onRun(timers.now(), timer.due - timer.missed * periodMs, timer.missed)) timer.cancel();
      });
    },
  };
}
