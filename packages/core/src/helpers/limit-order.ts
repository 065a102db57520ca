// What was due before a time limit must have the chance to finish first, so a pass stops in front of a limit.
// All the limits that are due share one turn of the event loop, for the host's own overdue timers and I/O. Between
// two of them there are only promise jobs:
//
//     pass: work a │ turn │ limit a, work b │ jobs │ limit b │ jobs │ limit c, other timers
import type { Engine } from "../scheduler/engine";
import { pass } from "../scheduler/pass";
import { Flag, has } from "../scheduler/state";
import type { TimerData } from "../scheduler/timer-data";
import type { Alarm } from "../time/clock";
import { LAPS, later, placeMarker } from "./job-order";

/** Has the engine's passes stop in front of limits. */
export function orderLimits(engine: Engine): void {
  if (engine._beginPass) return;
  const stopsBefore = createStops(engine);
  engine._beginPass = (alarm: Alarm | undefined) => {
    const marker = placeMarker(engine);
    const earlierCalls = marker._calls;
    return (timer: TimerData): boolean => {
      // No wake would follow a pass that `tick` began.
      if (alarm && has(timer, Flag.Limit) && stopsBefore(timer, alarm, marker._calls > earlierCalls))
        return true;
      marker._calls++;
      return false;
    };
  };
}

/** Gives a function that says whether to stop. `hasCalled` is whether this pass has made any callback. */
function createStops(engine: Engine): (limit: TimerData, alarm: Alarm, hasCalled: boolean) => boolean {
  // The limits that were set and due when the host was last given a turn.
  let servedOrder = 0;
  let servedUntil = -Infinity;
  let lastStop = -1;

  return (limit: TimerData, alarm: Alarm, hasCalled: boolean): boolean => {
    // Simulated time has no event loop. Another wake is free there, unless fakes must be asked for a new timeout.
    if (alarm.isSimulated?.()) return hasCalled && engine._agenda._observer !== undefined;
    if (!alarm.raise) return hasCalled;
    if (limit._order >= servedOrder || limit._deadline > servedUntil) {
      servedOrder = engine._agenda._order;
      servedUntil = engine._clock.micros();
      return true;
    }
    // Once for each limit, so that timers which keep coming in ahead of it cannot starve the host.
    if (hasCalled && limit._order !== lastStop)
      (alarm.afterJobs ?? afterLaps)((): void => pass(engine, alarm));
    lastStop = limit._order;
    return hasCalled;
  };
}

function afterLaps(callback: () => void): void {
  let laps = 0;
  const lap = (): void => (++laps > LAPS ? callback() : later(lap));
  later(lap);
}
