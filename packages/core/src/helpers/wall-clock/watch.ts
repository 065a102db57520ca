import { checkFinite } from "../../check";
import { Heap } from "../../queue/heap";
import { type Entry, isBefore } from "../../queue/queue";
import type { AbortSignalLike } from "../../scheduler/abort-signal";
import type { Engine } from "../../scheduler/engine";
import type { Scheduler } from "../../scheduler/scheduler";
import type { Timer } from "../../scheduler/timer";

/** A wall-clock timer, as its watch sees it. Its deadline is a time of day, in milliseconds. */
export interface Member extends Entry {
  readonly _timer: Timer;
  readonly _signal: AbortSignalLike | undefined;
  /** An entry whose deadline is this timer's `checkEvery`, so that a heap can find the smallest. */
  readonly _check: Entry;
  /** The time of day to wait for, now that the wall clock reads `time`. */
  _nextAt(time: number): number;
}

/** The place of a member that is not in the heap. */
export const OUTSIDE = -1;

export const MICROSECOND = 0.001;

/** Most programs have one wall clock. This keeps the list short for one that passes a new `now` to each timer. */
const MOST_WATCHES = 32;

/** Finds or makes the scheduler's watch on a wall clock. Another version's scheduler has no engine to share one on. */
export function watchFor(timers: Scheduler, engine: Engine | undefined, now: () => number): Watch {
  const watches = (engine?._watches ?? []) as Watch[];
  if (engine) engine._watches = watches;
  return watches.find((watch: Watch): boolean => watch._now === now) ?? new Watch(timers, now, watches);
}

/**
 * Keeps the timers of one wall clock in order. Each has a timer of the scheduler's, set for when its time of day
 * should come. Only the first, the leader, also checks the wall clock in between, and so notices for all if it is set.
 *
 *     first    ·····|·····|·····|···*              | a check, * a run
 *     second   ·····················|·····|··*
 */
export class Watch {
  readonly _now: () => number;
  private readonly _timers: Scheduler;
  private readonly _members = new Heap<Member>();
  private readonly _checks = new Heap<Entry>();
  /** The scheduler's list, which has this watch until its last timer has ended. */
  private readonly _list: Watch[];
  private _joined = 0;
  private _left = 0;
  /** The member whose timer is set for the next check. */
  private _leader: Member | undefined = undefined;
  /** The latest reading, and the scheduler's time then. */
  private _time = -Infinity;
  private _readAt = 0;
  private _isRunning = false;

  constructor(timers: Scheduler, now: () => number, list: Watch[]) {
    this._timers = timers;
    this._list = list;
    this._now = now;
  }

  /** Counts a new member, and gives its order. Of two with one deadline, the older runs first. */
  _join(): number {
    if (!this._joined && this._list.push(this) > MOST_WATCHES) this._list.shift();
    return this._joined++;
  }

  _leave(member: Member): void {
    this._drop(member);
    this._lead();
    const index = ++this._left === this._joined ? this._list.indexOf(this) : -1;
    if (index >= 0) this._list.splice(index, 1);
  }

  _read(): number {
    const now = this._now;
    const time = checkFinite("now()", now());
    const hasSteppedBack = time < this._time;
    this._time = time;
    this._readAt = this._timers.now();
    if (hasSteppedBack) for (const member of this._members._entries.slice()) this._put(member);
    return time;
  }

  /** Adds a member, or moves it, by the latest reading. */
  _put(member: Member): void {
    member._deadline = member._nextAt(this._time);
    if (member._place !== OUTSIDE) this._members._move(member);
    else {
      this._members._insert(member);
      this._checks._insert(member._check);
    }
  }

  /** Takes a member out of the heap, until `_put` returns it. */
  _drop(member: Member): void {
    if (member._place === OUTSIDE) return;
    this._members._remove(member);
    this._checks._remove(member._check);
    member._place = OUTSIDE;
    if (member === this._leader) this._leader = undefined;
  }

  /** The smallest `checkEvery` of any member. */
  _checkEvery(): number {
    return this._checks._earliest();
  }

  /** How long a member's timer should wait from now. The wait ends at least `least` after the latest reading. */
  _waitFor(member: Member, least: number): number {
    const left = Math.max(member._deadline - this._time, least);
    const wait = member === this._members._top() ? Math.min(left, this._checkEvery()) : left;
    return Math.max(0, wait - (this._timers.now() - this._readAt));
  }

  /**
   * Makes the first member the leader, and adjusts the timers of the old and the new leader. `isSet` is a member whose
   * timer the caller has just set, so it is left alone.
   */
  _lead(isSet?: Member): void {
    const first = this._members._top();
    const former = this._leader;
    this._leader = first;
    if (former && former !== first) this._retime(former, 1);
    if (first && first !== isSet) this._retime(first, -1);
  }

  /** Moves a member's timer later (1) or sooner (-1), if its wait calls for that. */
  private _retime(member: Member, direction: number): void {
    // An abort is cancelling its timers one by one, and a restart would end this one without telling it.
    if (member._signal?.aborted) return;
    const remaining = member._timer.remaining();
    const wait = this._waitFor(member, 0);
    // With nothing remaining, it is about to check anyway, or has ended.
    if (remaining > 0 && (wait - remaining) * direction > MICROSECOND) member._timer.restart(wait);
  }

  /** Calls `run` for a member whose time has come. Other members that must run now are fired before and after it. */
  _runInOrder(member: Member, run: (isFirst: boolean) => unknown): unknown {
    if (this._isRunning) return run(true);
    this._drop(member);
    // Timers that were set at different moments can go off in another order than their times of day.
    const earlier = this._takeReached((other: Member): boolean => isBefore(other, member));
    // After the wall clock has been set forward, the timers of the others are still far from due.
    const later = this._takeReached((other: Member): boolean => other._timer.remaining() > 0);
    this._isRunning = true;
    try {
      for (const other of earlier) other._timer.fire();
      return run(earlier.length === 0);
    } finally {
      for (const other of later) other._timer.fire();
      this._isRunning = false;
      this._lead();
    }
  }

  /** Takes out the first members, while the wall clock has reached them and `holds` is true of them. */
  private _takeReached(holds: (member: Member) => boolean): Member[] {
    const taken: Member[] = [];
    for (
      let next = this._members._first(this._time);
      next && holds(next);
      next = this._members._first(this._time)
    ) {
      this._drop(next);
      taken.push(next);
    }
    return taken;
  }
}
