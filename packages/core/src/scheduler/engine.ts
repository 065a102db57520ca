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
  /** What the alarm calls. It also tells engines apart behind a Proxy, which wraps objects but not functions. */
  readonly _wake: () => void;
  _call: NonNullable<Alarm["run"]>;
  _capture: Alarm["capture"];
  /** The deadline that the pass is serving. */
  _served: number;
  /** `withTimeout` adds this. What it gives is asked before each run of that pass, and may end the pass there. */
  _beginPass?: (alarm: Alarm | undefined) => (timer: TimerData) => boolean;
  /** The wall clocks that its timers are following, once there has been one. */
  _watches?: object[];
  /** Calls of `cancelAll` so far, which also ends the pauses of rate limits that hold no timer. */
  _stops: number;
  _isClosed: boolean;
}

/** The time that the timer's deadlines are measured against. */
export function nowFor(engine: Engine, timer: TimerData): number {
  return stateOf(timer) === State.Paused ? 0 : engine._clock.micros();
}
