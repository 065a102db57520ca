import type { WaitingEntry } from "../queue/queue";
import { waitMicros } from "../time/micros";
import { type Series, stepSeries } from "../time/series";
import type { SignalLink } from "./signal-watch";
import { Flag, type HasStatus, has } from "./state";

/** A Timer, as the parts of the scheduler see it. Times are in microseconds. */
export interface TimerData extends WaitingEntry, HasStatus {
  readonly _deadline: number;
  _wait: number;
  readonly _callback: (timer: never) => unknown;
  _extras: Extras | undefined;
  runs: number;
  _setDeadline(micros: number): void;
  cancel(): void;
}

/** How a timer finds its next deadline. The first three are series, and equal their Policy. */
export const enum Kind {
  Skip,
  Burst,
  Delay,
  Task,
  TaskFromFinish,
  Once,
}

/** The fields that a plain one-shot does not need. Its Series works out each deadline, and the timer copies that. */
export interface Extras extends Series {
  _kind: Kind;
  _missed: number;
  /** What rounding has taken off a task's waits so far. */
  _carry: number;
  _rare: Rare | undefined;
}

/** The fields that most series do not need either. */
export interface Rare {
  /** `_count` is what a restart refills `_left` with, and `_left` is how many runs are still to come. */
  _count: number;
  _left: number;
  /** The deadline being served, if that is not the one that the pass is serving. */
  _served: number | undefined;
  /** What the driver captured when the timer was set. */
  _origin: unknown;
  _link: SignalLink | undefined;
}

/** Returns the timer's extras. If it has none, it is given those of a one-shot. */
export function extend(timer: TimerData): Extras {
  if (timer._extras) return timer._extras;
  timer._extras = {
    _period: timer._wait,
    _index: 1,
    _deadline: timer._deadline,
    _last: timer._deadline - waitMicros(timer._wait),
    _kind: Kind.Once,
    _missed: 0,
    _carry: 0,
    _rare: undefined,
  };
  if (has(timer, Flag.Spent)) stepSeries(timer._extras, 0);
  return timer._extras;
}

export function makeRare(timer: TimerData): Rare {
  const extras = extend(timer);
  extras._rare ||= {
    _count: Infinity,
    _left: Infinity,
    _served: undefined,
    _origin: undefined,
    _link: undefined,
  };
  return extras._rare;
}

export function rareOf(timer: TimerData): Rare | undefined {
  return timer._extras?._rare;
}

export function kindOf(timer: TimerData): Kind {
  return timer._extras ? timer._extras._kind : Kind.Once;
}

export function isSeries(kind: Kind): boolean {
  return kind <= Kind.Delay;
}
