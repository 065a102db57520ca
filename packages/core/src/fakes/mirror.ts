import { BUILD, type Marked } from "../build";
import type { Observable } from "../scheduler/observer";
import { Flag } from "../scheduler/state";
import type { TimerData } from "../scheduler/timer-data";
import type { Driver } from "../time/clock";
import type { FakeTime } from "./fake-time";
import type { FollowingDriver } from "./follow";

interface MirroredTimer extends TimerData {
  /** Cancels its fake timeout. It is kept on the timer, since a table would not find a Proxy of the timer. */
  _stopFake?: (() => void) | undefined;
}

/**
 * Marks a driver from {@link followFakeTimers} so that the fakes see one timeout for each running timer, and not one
 * for each scheduler. A test's "run pending timers" and "advance to the next timer" need that. It returns its argument.
 */
export function withTimerMirror<D extends Driver>(driver: D): D {
  const { _currentFake: currentFake } = driver as D & FollowingDriver;
  (driver as Marked)._build = BUILD;
  (driver as D & FollowingDriver)._createMirror = (agenda: Observable, wake: () => void) => {
    let fake: FakeTime | undefined;
    /** Whether a callback has advanced the fakes, and so used up the timeouts of timers that could not run yet. */
    let isStale = false;

    function mirror(timer: MirroredTimer, isQueued = true): void {
      // This notices fakes that have been removed, whose timeouts must not be cleared.
      currentFake();
      timer._stopFake?.();
      timer._stopFake = undefined;
      if (!isQueued) return;
      const stop = fake?._wakeAt(timer._deadline, (): void => {
        try {
          wake();
        } finally {
          // Inside a pass, a new timeout would fire again and again. So it waits until the pass sets the alarm.
          if (agenda._isInPass) isStale = true;
          // Otherwise, a timer that has not run needs a new timeout. A running task gets one when it is requeued.
          else if (timer._stopFake === stop && !(timer._status & Flag.Undecided)) mirror(timer);
        }
      });
      timer._stopFake = stop;
    }

    return (installed: FakeTime | undefined): void => {
      if (installed === fake && !isStale) return;
      const until = installed === fake ? fake?.micros() : undefined;
      fake = installed;
      isStale = false;
      agenda._observer = fake && mirror;
      agenda._queue._visit({ _until: until ?? Infinity }, mirror);
    };
  };
  return driver;
}
