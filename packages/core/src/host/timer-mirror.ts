import type { Horizon, Queue } from "../queue/queue";
import type { Agenda } from "../scheduler/agenda";
import { Flag, has } from "../scheduler/state";
import type { TimerData } from "../scheduler/timer-data";
import type { Driver } from "../time/clock";
import type { FakeTime } from "./fake-time";
import type { FollowingDriver } from "./fake-timers";

/**
 * Marks a driver from `followFakeTimers` so that fakes see one timeout for each running timer of its schedulers,
 * and not one for each scheduler. "Run pending timers" and "advance to the next timer" need that. It returns its
 * argument.
 */
export function withTimerMirror<D extends Driver>(driver: D): D {
  const { _currentFake: currentFake } = driver as D & FollowingDriver;
  (driver as D & FollowingDriver)._createMirror = (agenda: Agenda, wake: () => void) => {
    const queue = agenda._queue;
    let mirrored: FakeTime | undefined;
    return (fake: FakeTime | undefined): void => {
      if (fake === mirrored) return;
      mirrored = fake;
      agenda._queue = fake ? mirrorQueue(queue, fake, (): boolean => currentFake() === fake, wake) : queue;
    };
  };
  return driver;
}

/** `queue`, with a fake timeout for each entry for as long as `isInstalled`. */
function mirrorQueue(
  queue: Queue<TimerData>,
  fake: FakeTime,
  isInstalled: () => boolean,
  wake: () => void,
): Queue<TimerData> {
  const stops = new Map<TimerData, () => void>();

  function forget(timer: TimerData): void {
    if (isInstalled()) stops.get(timer)?.();
    stops.delete(timer);
  }

  function mirror(timer: TimerData): void {
    forget(timer);
    if (!isInstalled()) return;
    const stop = fake.wakeAt(timer._deadline, (): void => {
      try {
        wake();
      } finally {
        // The pass ended before this timer. One that is still running moves itself when it has finished.
        if (stops.get(timer) === stop && !has(timer, Flag.Busy)) mirror(timer);
      }
    });
    stops.set(timer, stop);
  }

  queue._visit({ _until: Infinity }, mirror);
  return {
    _insert(timer: TimerData): void {
      queue._insert(timer);
      mirror(timer);
    },
    _move(timer: TimerData): void {
      queue._move(timer);
      mirror(timer);
    },
    _remove(timer: TimerData): void {
      queue._remove(timer);
      forget(timer);
    },
    _first: (until: number): TimerData | undefined => queue._first(until),
    _earliest: (): number => queue._earliest(),
    _visit: (horizon: Horizon, visitor: (timer: TimerData) => void): void => queue._visit(horizon, visitor),
  };
}
