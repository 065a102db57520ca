// Work that was due before the limit of a `withTimeout` must have the chance to finish, so a pass ends in front of a
// limit. All the limits that are due share one turn of the event loop, in which the host's own overdue timers and I/O
// can run. Between two of those limits there are only microtasks:
//
//     work a │ event-loop turn │ limit a, work b │ microtasks │ limit b │ microtasks │ limit c, other timers
import type { Engine } from "../scheduler/engine";
import { pass } from "../scheduler/pass";
import { Flag, has } from "../scheduler/state";
import type { TimerData } from "../scheduler/timer-data";
import type { Alarm } from "../time/clock";
import { afterRounds, placeMarker } from "./microtask-order";

/** Makes the engine's passes end in front of limits from now on. */
export function orderLimits(engine: Engine): void {
  if (engine._beginPass) return;
  const stopsBefore = createStops(engine);
  engine._beginPass = (alarm: Alarm | undefined) => {
    const marker = placeMarker(engine);
    const earlierCalls = marker._calls;
    return (timer: TimerData): boolean => {
      // A pass with no alarm was begun by `tick`. It must run everything, since no other pass would follow.
      if (alarm && has(timer, Flag.Limit) && stopsBefore(timer, alarm, marker._calls > earlierCalls))
        return true;
      marker._calls++;
      return false;
    };
  };
}

/** Returns a test of whether a pass ends before a limit. `hasCalled` is whether that pass has made any callback. */
function createStops(engine: Engine): (limit: TimerData, alarm: Alarm, hasCalled: boolean) => boolean {
  // Limits that were set before this order, and due by this time, have had their turn of the event loop.
  let servedOrder = 0;
  let servedUntil = -Infinity;
  let lastStop = -1;

  return (limit: TimerData, alarm: Alarm, hasCalled: boolean): boolean => {
    // Simulated time has no event loop to wait for, so the pass ends only if another is sure to follow at once.
    // Under fakes, that needs an observer, which gives each timer its own wake. A virtual clock, which is the next
    // case, always wakes again.
    if (alarm.isSimulated?.()) return hasCalled && engine._agenda._observer !== undefined;
    if (!alarm.raise) return hasCalled;
    if (limit._order >= servedOrder || limit._deadline > servedUntil) {
      servedOrder = engine._agenda._order;
      servedUntil = engine._clock.micros();
      return true;
    }
    // Each limit gets one such extra pass, so that timers which keep coming in ahead of it cannot starve the host.
    if (hasCalled && limit._order !== lastStop)
      (alarm.afterMicrotasks ?? afterRounds)((): void => pass(engine, alarm));
    lastStop = limit._order;
    return hasCalled;
  };
}
