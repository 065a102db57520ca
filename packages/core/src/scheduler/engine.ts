import type { Marked } from "../build";
import type { Alarm, Clock } from "../time/clock";
import type { Agenda } from "./agenda";
import { State, stateOf } from "./state";
import type { TimerData } from "./timer-data";

/** An error that no `onError` took. */
export interface Failure {
  _error: unknown;
  _origin: unknown;
}

/** What a Scheduler and its Timers share. */
export interface Engine extends Marked {
  readonly _clock: Clock;
  readonly _agenda: Agenda;
  readonly _onError: ((error: unknown, timer: never) => void) | undefined;
  readonly _failures: Failure[];
  /** The alarm calls this. It is also the engine's identity, since a deep Proxy wraps objects but not functions. */
  readonly _wake: () => void;
  /** Calls a timer's callback: through the alarm's `run`, if it has one. */
  _call: NonNullable<Alarm["run"]>;
  _capture: Alarm["capture"];
  /** The deadline that the pass is serving. */
  _served: number;
  /** `withTimeout` adds this. The function that it returns is asked before each run whether the pass must end there. */
  _beginPass?: (alarm: Alarm | undefined) => (timer: TimerData) => boolean;
  /** `atDate` and `everyAligned` keep a Watch here for each wall clock that they follow. */
  _watches?: object[];
  /** Counts the calls of `cancelAll`. A throttle or debounce that has no timer learns of them from this. */
  _stops: number;
  _isClosed: boolean;
}

/** The time that the timer's deadlines are measured against. */
export function nowFor(engine: Engine, timer: TimerData): number {
  return stateOf(timer) === State.Paused ? 0 : engine._clock.micros();
}
