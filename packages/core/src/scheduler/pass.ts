import type { Alarm } from "../time/clock";
import { arm } from "./alarm";
import { throwErrors } from "./errors";
import { Flag } from "./flag";
import { update } from "./lifecycle";
import { run } from "./run";
import type { Scheduler } from "./scheduler";
import type { Timer } from "./timer";

/** Runs what is due, once each. Errors go to `raise`, or else to the caller. */
export function pass(owner: Scheduler, raise?: Alarm["raise"]): void {
  if (owner._inPass) return;
  owner._inPass = true;
  try {
    (owner._queue._sweep || sweep)(owner, owner.clock.micros(), run);
  } finally {
    owner._inPass = false;
    arm(owner, owner._queue._first(-Infinity)?._deadline ?? Infinity);
  }
  throwErrors(owner, raise);
}

/**
 * Hands `act` the queued timers that are due by `until`, in order. Those scheduled meanwhile step aside,
 * so that they can neither hold up the older ones nor keep the sweep going for ever.
 */
export function sweep(owner: Scheduler, until: number, act: (timer: Timer) => void): void {
  const queue = owner._queue;
  const firstNewOrder = owner._order;
  const postponed: Timer[] = [];
  try {
    for (let timer = queue._first(until); timer && timer._deadline <= until; timer = queue._first(until)) {
      if (timer._order < firstNewOrder || timer._flags & Flag.Busy) act(timer);
      else {
        update(timer, timer._flags | Flag.Postponed);
        postponed.push(timer);
      }
    }
  } finally {
    for (const timer of postponed) update(timer, timer._flags & ~Flag.Postponed);
  }
}
