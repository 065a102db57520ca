import { Heap } from "../queue/heap";
import type { Queue } from "../queue/queue";
import type { Observable, QueueObserver } from "./observer";
import { Sharing, sharedWake, slackOf, type Tolerance } from "./shared-wakes";
import { Flag, has, isRunning, State, stateOf } from "./state";
import { rareOf, type TimerData } from "./timer-data";
import { Hold, Waker } from "./waker";

/** A scheduler's live timers. Every change of state happens here, which keeps queues, counts and alarm in step. */
export class Agenda implements Observable {
  readonly _queue: Queue<TimerData>;
  declare _observer: QueueObserver | undefined;
  // These two serve as sets. Their order does not matter.
  readonly _paused = new Heap<TimerData>();
  readonly _postponed = new Heap<TimerData>();
  readonly _waker = new Waker();
  readonly _tolerance: Tolerance;
  /** How many timers are running. */
  _size = 0;
  /**
   * Counts the reasons to keep the process alive: running timers that are not Unref, and errors that wait to be
   * thrown.
   */
  _refs = 0;
  /** The order of the next timer to be scheduled. */
  _order = 0;
  _isInPass = false;
  /** The latest time that the alarm was set for and that has been reached. Lateness up to it was deliberate. */
  _heldUntil = -Infinity;
  _lookahead = 0;

  constructor(queue: Queue<TimerData>, tolerance: Tolerance) {
    this._queue = queue;
    this._tolerance = tolerance;
  }

  /** Moves a timer from Done or Cancelled to Queued. */
  _begin(timer: TimerData): void {
    const link = rareOf(timer)?._link;
    link?._watch._add(link);
    timer._order = this._order++;
    this._put(timer, State.Queued);
    this._armFor(timer);
  }

  /** Moves a timer from any live state to Done or Cancelled. */
  _end(timer: TimerData, state: State): void {
    const link = rareOf(timer)?._link;
    this._take(timer);
    setState(timer, state);
    this._armForFewer();
    link?._watch._delete(link);
  }

  /** Moves a timer from one live state to another. */
  _change(timer: TimerData, state: State): void {
    this._take(timer);
    if (stateOf(timer) === State.Paused) timer._order = this._order++;
    this._put(timer, state);
    if (state === State.Queued) this._armFor(timer);
    else this._armForFewer();
  }

  /** Moves a running timer that has a new deadline. It goes last among those with that deadline. */
  _requeue(timer: TimerData): void {
    timer._order = this._order++;
    if (stateOf(timer) === State.Queued) {
      this._queue._move(timer);
      this._observer?.(timer, true);
      this._armFor(timer);
    } else if (stateOf(timer) === State.Postponed) this._change(timer, State.Queued);
  }

  _setRef(timer: TimerData, isRef: boolean): void {
    if (isRef !== has(timer, Flag.Unref)) return;
    timer._status ^= Flag.Unref;
    if (!isRunning(timer)) return;
    this._refs += isRef ? 1 : -1;
    this._wakeBy(Infinity);
  }

  /** How many microseconds of a run's lateness are excused by a shared wake or a look-ahead. Any more was a stall. */
  _heldFor(deadline: number): number {
    const longest = this._isSharing() ? (this._tolerance ?? Sharing.LongestAutomatic) : 0;
    // An async task ends outside a pass. If its own waits were excused, they could add up until its runs were too late.
    return Math.max(this._isInPass ? this._lookahead : 0, Math.min(longest, this._heldUntil - deadline));
  }

  _nextWake(now: number): number {
    return this._isSharing() ? sharedWake(this._queue, this._tolerance, now) : this._queue._earliest();
  }

  /** Makes sure of a wake by that time, and that the alarm holds the process only if it should. */
  _wakeBy(micros: number): void {
    if (!this._isInPass) this._waker._wakeBy(micros, this._hold());
  }

  private _armFor(timer: TimerData): void {
    const waker = this._waker;
    if (this._isInPass || (timer._deadline >= waker._at && waker._hold === this._hold())) return;
    const latest = timer._deadline + (this._isSharing() ? slackOf(timer, this._tolerance) : 0);
    // With no `tolerance`, a timer is delayed only to join a wake that is already set. If it cannot, it is on time.
    this._wakeBy(this._tolerance === undefined && latest < waker._at ? timer._deadline : latest);
  }

  private _armForFewer(): void {
    // Once too few timers are left to share wakes by default, the alarm must come back to the first deadline.
    if (this._size === Sharing.Few && this._tolerance === undefined) this._wakeBy(this._queue._earliest());
    else if (this._refs === 0) this._wakeBy(Infinity);
  }

  private _hold(): Hold {
    return this._refs > 0 ? Hold.KeepAlive : this._size > 0 ? Hold.Unref : Hold.Cleared;
  }

  private _isSharing(): boolean {
    return this._tolerance === undefined ? this._size > Sharing.Few : this._tolerance > 0;
  }

  private _put(timer: TimerData, state: State): void {
    setState(timer, state);
    if (state === State.Queued) {
      this._queue._insert(timer);
      this._observer?.(timer, true);
    } else this._asideFor(state)._insert(timer);
    if (state !== State.Paused) this._count(timer, 1);
  }

  private _take(timer: TimerData): void {
    const state = stateOf(timer);
    if (state === State.Queued) {
      this._queue._remove(timer);
      this._observer?.(timer, false);
    } else this._asideFor(state)._remove(timer);
    if (state !== State.Paused) this._count(timer, -1);
  }

  private _asideFor(state: State): Heap<TimerData> {
    return state === State.Paused ? this._paused : this._postponed;
  }

  private _count(timer: TimerData, change: number): void {
    this._size += change;
    if (!has(timer, Flag.Unref)) this._refs += change;
  }
}

function setState(timer: TimerData, state: State): void {
  timer._status = (timer._status & ~Flag.StateBits) | state;
}
