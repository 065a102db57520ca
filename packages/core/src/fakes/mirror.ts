import { BUILD, type Marked } from "../build";
import type { Horizon, Queue } from "../queue/queue";
import type { Agenda } from "../scheduler/agenda";
import { Flag } from "../scheduler/state";
import type { TimerData } from "../scheduler/timer-data";
import type { Driver } from "../time/clock";
import type { FakeTime } from "./fake-time";
import type { FollowingDriver } from "./follow";

interface MirroredTimer extends TimerData {
  /** Stops its fake timeout. It is kept here and not in a table, where a Proxy of the timer would miss it. */
  _stopFake?: (() => void) | undefined;
}

/** Whether fakes have a timeout for this very timer. */
export function isMirrored(timer: MirroredTimer): boolean {
  return timer._stopFake !== undefined;
}

/**
 * Marks a driver from `followFakeTimers` so that fakes see one timeout for each running timer of its schedulers,
 * and not one for each scheduler. "Run pending timers" and "advance to the next timer" need that. It returns its
 * argument.
 */
export function withTimerMirror<D extends Driver>(driver: D): D {
  const { _currentFake: currentFake } = driver as D & FollowingDriver;
  (driver as Marked)._build = BUILD;
  (driver as D & FollowingDriver)._createMirror = (agenda: Agenda, wake: () => void) => {
    const queue = agenda._queue;
    let fake: FakeTime | undefined;
    /** Whether a callback has advanced the fakes, and so used up timeouts whose timers could not run yet. */
    let isStale = false;

    function forget(timer: MirroredTimer): void {
      // This notices fakes that have gone, whose timeouts must not be cleared.
      currentFake();
      timer._stopFake?.();
      timer._stopFake = undefined;
    }

    function mirror(timer: MirroredTimer): void {
      forget(timer);
      const stop = fake?._wakeAt(timer._deadline, (): void => {
        try {
          wake();
        } finally {
          // Inside a pass, another timeout would go off again and again. The pass sets the alarm as it ends.
          if (agenda._isInPass) isStale = true;
          // The pass ended before this timer. A task that is still running moves itself when it has finished.
          else if (timer._stopFake === stop && !(timer._status & Flag.Undecided)) mirror(timer);
        }
      });
      timer._stopFake = stop;
    }

    const mirrored: Queue<TimerData> = {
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

    return (present: FakeTime | undefined): void => {
      if (present === fake && !isStale) return;
      const until = present === fake ? fake?.micros() : undefined;
      fake = present;
      isStale = false;
      agenda._queue = fake ? mirrored : queue;
      queue._visit({ _until: until ?? Infinity }, mirror);
    };
  };
  return driver;
}
