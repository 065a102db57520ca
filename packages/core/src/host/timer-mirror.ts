import { BUILD, type Marked } from "../build";
import type { Horizon, Queue } from "../queue/queue";
import type { Agenda } from "../scheduler/agenda";
import { Flag, has } from "../scheduler/state";
import type { TimerData } from "../scheduler/timer-data";
import type { Driver } from "../time/clock";
import type { FakeTime } from "./fake-time";
import type { FollowingDriver } from "./fake-timers";

interface MirroredTimer extends TimerData {
  /** Stops its fake timeout. It is kept here and not in a table, where a Proxy of the timer would miss it. */
  _stopFake?: (() => void) | undefined;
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
    /** What is put off until the pass that is under way has ended, and so has set the alarm. */
    const afterPass: (() => void)[] = [];
    let fake: FakeTime | undefined;

    function forget(timer: MirroredTimer): void {
      // This notices fakes that have gone, whose timeouts must not be cleared.
      currentFake();
      timer._stopFake?.();
      timer._stopFake = undefined;
    }

    function mirror(timer: MirroredTimer): void {
      forget(timer);
      const renew = (): void => {
        // A callback has advanced the fakes. Another timeout now would go off again and again until it returns.
        if (agenda._isInPass) afterPass.push(renew);
        // The pass ended before this timer. A task that is still running moves itself when it has finished.
        else if (timer._stopFake === stop && !has(timer, Flag.Undecided)) mirror(timer);
      };
      const stop = fake?.wakeAt(timer._deadline, (): void => {
        try {
          wake();
        } finally {
          renew();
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
      if (present !== fake) {
        fake = present;
        agenda._queue = fake ? mirrored : queue;
        if (fake) queue._visit({ _until: Infinity }, mirror);
      }
      for (const renew of afterPass.splice(0)) renew();
    };
  };
  return driver;
}
