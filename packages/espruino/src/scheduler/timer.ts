import type { TimerState } from "@tickwork/core";
import { floor, place } from "./agenda";
import { arm } from "./arm";
import type { TimerData } from "./data";
import { Flag } from "./flag";
import { checkCount, checkDelay, checkPeriod, waitMicros } from "./from-core";
import { anchor, moveTo, nowFor, shift } from "./lazy/deadlines";
import { checkOpen, throwErrors } from "./lazy/errors";
import { admit } from "./lazy/extras";
import { nth } from "./lazy/periods";
import { serve } from "./lazy/series";

export interface Timer extends TimerData {}

/** The core's Timer, which documents the members. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: a timer is made as a literal, with the fields that it needs
export class Timer {
  get state(): TimerState {
    const flags = this._flags;
    if (flags & Flag.Live) return flags & Flag.Running ? "running" : "paused";
    return flags & Flag.Cancelled ? "cancelled" : "done";
  }

  get due(): number {
    if (this._flags & Flag.Busy) return (this._served ?? this._owner._served) / 1000;
    return (this._deadline + (this._flags & Flag.Paused ? this._owner.clock.micros() : 0)) / 1000;
  }

  remaining(): number {
    if (!(this._flags & Flag.Live) || this._flags & Flag.Spent) return 0;
    return Math.max(0, this._deadline - nowFor(this)) / 1000;
  }

  cancel(): void {
    if (this._flags & Flag.Live) place(this, (this._flags & ~Flag.State) | Flag.Cancelled);
  }

  pause(): void {
    if (this._flags & Flag.Running) shift(this, -this._owner.clock.micros(), Flag.Paused);
  }

  resume(): void {
    if (this._flags & Flag.Paused) shift(this, this._owner.clock.micros(), Flag.Running);
  }

  restart(ms?: number): Timer {
    if (this._owner._needsSetUp) checkOpen(this._owner);
    if (ms !== undefined) {
      const isSeries = (this._flags & (Flag.Repeats | Flag.Task)) === Flag.Repeats;
      this._period = typeof ms === "number" && ms >= 1 ? ms : isSeries ? checkPeriod(ms) : checkDelay(ms);
    }
    const flags = this._flags & ~(Flag.State | Flag.Spent | Flag.Undecided | Flag.Retimed);
    const now = this._owner.clock.micros();
    this._deadline = this._period > 0 ? now + floor(this._period * 1000 + 0.5) : now;
    // An infinite deadline does not tell where it started, which `anchor` needs to know.
    if (flags & Flag.Anchored || this._period === Infinity) {
      this._start = now;
      this._index = 1;
    }
    place(this, flags & Flag.Extras ? admit(this, flags) : flags | Flag.Running);
    return this;
  }

  setPeriod(ms: number): Timer {
    checkPeriod(ms);
    anchor(this);
    const last = this._index ? nth(this, this._index - 1) : this._start - (this._lag as number);
    this._period = ms;
    if (!(this._flags & Flag.Live)) return this;
    // An immediate first run has no last deadline to count from, and stays due.
    if (this._index || this._lag !== undefined) {
      const now = nowFor(this);
      const isPast = last + waitMicros(ms) < now;
      this._start = isPast ? now : last;
      this._index = isPast ? 0 : 1;
      this._lag = isPast ? now - last : undefined;
      this._deadline = nth(this, this._index);
    }
    place(this, (this._flags & ~Flag.Postponed) | (this._flags & Flag.Undecided ? Flag.Retimed : 0));
    return this;
  }

  setCount(count: number): Timer {
    this._count = this._left = checkCount("count", count, 0);
    anchor(this);
    this._flags = (this._flags & ~Flag.Spent) | Flag.Repeats | Flag.Extras | (count ? 0 : Flag.Spent);
    if (!count && this._flags & Flag.Live && !(this._flags & Flag.Busy))
      place(this, this._flags & ~Flag.State);
    // A series may not be held for as long as a one-shot.
    else if (this._owner._tolerance) arm(this._owner);
    return this;
  }

  fire(): void {
    if (!(this._flags & Flag.Running) || this._flags & Flag.Spent) return;
    const owner = this._owner;
    const othersErrors = owner._errors?.length || 0;
    const now = owner.clock.micros();
    this._flags &= ~(Flag.Undecided | Flag.Retimed);
    if (this._carry) this._carry = 0;
    moveTo(this, now);
    if (this._flags & Flag.Busy) return;
    this._served = now;
    serve(this, now);
    if (!this._isAwaiting) delete this._served;
    if (owner._errors) throwErrors(owner, othersErrors);
  }

  ref(): Timer {
    delete this._isUnref;
    arm(this._owner);
    return this;
  }

  unref(): Timer {
    this._isUnref = this._owner._hasUnref = this._owner._needsCare = true;
    arm(this._owner);
    return this;
  }

  hasRef(): boolean {
    return !this._isUnref;
  }
}
