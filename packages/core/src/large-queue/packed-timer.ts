import { arm } from "../scheduler/alarm";
import { Flag } from "../scheduler/flag";
import type { Scheduler, TimerCallback } from "../scheduler/scheduler";
import type { Timer } from "../scheduler/timer";
import { waitMicros } from "../time/micros";
import type { Writable } from "../writable";
import type { Batch } from "./batch";
import { Place } from "./place";
import type { Queue } from "./queue";

/**
 * What `after` makes when it has no options: a Timer in one small object. V8 keeps a fractional field in a
 * second object, so the deadline is stored as the two halves of its bits, and the fields that a plain
 * one-shot does not use are added only if it comes to need them.
 *
 * The methods here pass no deadline in or out, because V8 allocates for a fraction that crosses a call.
 */
export interface PackedTimer extends Timer {
  _isDueBefore(batch: Batch<Timer>): boolean;
  _giveKeyTo(batch: Batch<Timer>): void;
}

/** Whether it is a packed one-shot that waits in a batch, and has nothing to tidy up when it ends. */
export function isPlain(timer: Timer): timer is PackedTimer {
  return (timer._flags & Place.Lasting) === (Flag.Running | Place.Packed) && timer._extras === undefined;
}

/** Makes one that is running and due `ms` from now, but not yet in the queue. */
export type MakePackedTimer = (owner: Scheduler, callback: TimerCallback, ms: number) => PackedTimer;

/** It takes the Timer class as an argument, since this entry's own copy would not be the one that users have. */
export function definePackedTimer(timerClass: typeof Timer): MakePackedTimer {
  const whole = new Float64Array(1);
  const halves = new Int32Array(whole.buffer);
  const general = timerClass.prototype;

  // biome-ignore lint/correctness/noUnusedVariables: it merges with the class
  interface Packed extends Writable<Omit<Timer, "cancel" | "restart" | "_deadline">> {}
  // biome-ignore lint/suspicious/noUnsafeDeclarationMerging: it inherits below, without Timer's constructor
  class Packed {
    private _low: number;
    private _high: number;

    /** Takes its deadline from `whole`. */
    constructor(owner: Scheduler, callback: TimerCallback, period: number) {
      this._flags = Flag.Running | Place.Packed;
      this._owner = owner;
      this._previous = undefined;
      this._period = period;
      this._low = halves[0] as number;
      this._high = halves[1] as number;
      this._order = owner._order++;
      this._callback = callback;
      this.runs = 0;
    }

    get _deadline(): number {
      halves[0] = this._low;
      halves[1] = this._high;
      return whole[0] as number;
    }

    set _deadline(micros: number) {
      whole[0] = micros;
      this._low = halves[0] as number;
      this._high = halves[1] as number;
    }

    _isDueBefore(batch: Batch<Timer>): boolean {
      halves[0] = this._low;
      halves[1] = this._high;
      return (whole[0] as number) < batch._deadline;
    }

    _giveKeyTo(batch: Batch<Timer>): void {
      halves[0] = this._low;
      halves[1] = this._high;
      batch._deadline = whole[0] as number;
      batch._order = this._order;
    }

    cancel(): void {
      if (!isPlain(this)) {
        general.cancel.call(this);
        return;
      }
      const owner: Writable<Scheduler> = this._owner;
      (owner._queue as Queue<Timer>)._leave(this);
      this._flags = Flag.Cancelled | Place.Packed;
      owner.size--;
      if (--owner._refs === 0) arm(owner, Infinity);
    }

    restart(ms?: number): Timer {
      if (
        ms !== undefined ||
        (this._flags & Place.BelowSlot) !== (Flag.Running | Place.Packed | Place.InBatch)
      )
        return general.restart.call(this, ms);
      // The deadline only moves later, which neither an unsorted batch nor the alarm needs to hear of.
      const owner = this._owner;
      whole[0] = owner.clock.micros() + waitMicros(this._period);
      this._low = halves[0] as number;
      this._high = halves[1] as number;
      this._order = owner._order++;
      return this;
    }
  }

  Object.setPrototypeOf(Packed.prototype, general).constructor = timerClass;
  return (owner: Scheduler, callback: TimerCallback, ms: number): PackedTimer => {
    // First, so that the wait counts from as near the call as it can.
    whole[0] = owner.clock.micros() + waitMicros(ms);
    return new Packed(owner, callback, ms);
  };
}
