// What the parts of the scheduler see of a Timer and a Scheduler, so that none of them imports either class.
import type { AbortSignalLike, Alarm, Clock, MissedPolicy } from "@tickwork/core";

export type Callback = (timer: TimerData) => unknown;

/**
 * Each field costs a JsVar or two, so a timer has only those that it needs, and inherits `_owner`, `runs` and `missed`
 * from its scheduler's `_blank`.
 */
export interface TimerData {
  readonly _owner: SchedulerData;
  runs: number;
  missed?: number;
  _flags: number;
  /** In microseconds, as all times are. During a pause the clock is taken to read 0. */
  _deadline: number;
  /** The delay or period, in milliseconds. */
  _period: number;
  _callback: Callback;
  /** The deadline being served, by a run that is not the one that a pass is making. */
  _served?: number;
  _isAwaiting?: boolean;
  _isUnref?: boolean;

  /** The next deadline is `_start + round(_index × _period)`, but for a task's. */
  _start: number;
  _index: number;
  /** At index 0: how far the last deadline lies before `_start`, if there was one. */
  _lag?: number | undefined;
  _policy?: MissedPolicy;

  /** The count to refill from, and the runs still to come. */
  _count?: number;
  _left?: number | undefined;
  _signal?: AbortSignalLike;
  _unlisten?: (() => void) | undefined;
  _onEnd?: () => void;

  /** What a task's callback last gave. It is kept in case memory runs out before the next run is planned. */
  _wait?: unknown;
  _isFromFinish?: boolean;
  /** What rounding has left of a task's waits. */
  _carry?: number;

  cancel(): void;
  restart(): TimerData;
  setCount(count: number): TimerData;
  unref(): TimerData;
}

export interface SchedulerData {
  clock: Clock;
  /** The timer that a pass is serving. There is none between passes, unless one was cut short. */
  _current: TimerData | undefined;
  /** The timer that is on its way between places in the arrays. If a call finds one, that move was cut short. */
  _moving: TimerData | undefined;
  /** Whether the alarm depends on more than the first deadline. `armWithCare` clears it when it can. */
  _needsCare: boolean;
  /** `agenda.ts` explains these four. */
  _queue: TimerData[];
  _ripe: number;
  _queued: number;
  _parked: TimerData[];
  /** The prototype of its timers, which is also its queue's end mark. */
  _blank: object;
  /** The deadline that the pass is serving, and the `runs` that its timer had before. */
  _served: number;
  _runsBefore: number;
  _isClosed?: boolean;
  /** With `wakesAlone`, it never wakes inside a callback. */
  _alarm: Alarm & { wakesAlone?: boolean };
  /** Whether even a timer with no options must go through `create`. */
  _needsSetUp: boolean;
  _hasUnref?: boolean;
  /** In microseconds. */
  _tolerance?: number;
  /** With a tolerance: the time for which the last wake was planned, and the latest such that a task has seen. */
  _plannedAt?: number;
  _heldUntil?: number;
  _onError?: (error: unknown, timer: TimerData) => void;
  /** Errors that wait to be thrown, if there are any. */
  _errors?: unknown[];
  /** `debounce` and `throttle` read `_onError`, `_isClosed` and the count of `cancelAll` calls through this. */
  _engine: SchedulerData;
  _stops?: number;
}
