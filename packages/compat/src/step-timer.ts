import { type Clock, Stopwatch } from "@tickwork/core";
import { checkFunction, checkNumber, refuse } from "@tickwork/core/host";
import { signed } from "./shared/integers";
import { wholeTicks } from "./shared/uptime";

const TICKS_PER_SECOND = 1e7;
const MAX_DELTA_TICKS = 1e6;
/** A delta this close to the target is taken for it, so that a 59.94 Hz display drops no frame. */
const SNAP_TICKS = 2500;

/**
 * The DirectX templates' StepTimer: a game loop with a variable or a fixed step. New code can use the core's
 * `FixedStep`, which caps the steps of a frame where this caps its time.
 *
 * Unlike in the original, a target below one tick throws, where 0 would loop for ever.
 *
 * @example
 * ```ts
 * import { StepTimer } from "@tickwork/compat/step-timer";
 * import { clock } from "@tickwork/node";
 *
 * const timer = new StepTimer(clock);
 * timer.SetFixedTimeStep(true);
 * export function frame() {
 *   timer.Tick(() => console.log(timer.GetElapsedSeconds()));
 * }
 * ```
 */
export class StepTimer {
  /** A tick is 100 ns. */
  static readonly TicksPerSecond = 1e7;
  /** The same as the static constant. */
  readonly TicksPerSecond = 1e7;
  private readonly _uptime: Stopwatch;
  private _stamp = 0;
  private _isFixed = false;
  private _target = 166_666;
  private _carry = 0;
  private _elapsed = 0;
  private _total = 0;
  private _frames = 0;
  private _fps = 0;
  private _framesThisSecond = 0;
  private _ticksThisSecond = 0;

  constructor(clock: Clock) {
    this._uptime = new Stopwatch(clock);
  }

  /** Converts ticks to seconds. */
  static TicksToSeconds(ticks: number): number {
    return checkNumber("ticks", ticks) / TICKS_PER_SECOND;
  }

  /** Converts seconds to whole ticks, and drops the fraction. */
  static SecondsToTicks(seconds: number): number {
    return signed("seconds", checkNumber("seconds", seconds) * TICKS_PER_SECOND);
  }

  /** The same as the static method. */
  TicksToSeconds(ticks: number): number {
    return StepTimer.TicksToSeconds(ticks);
  }

  /** The same as the static method. */
  SecondsToTicks(seconds: number): number {
    return StepTimer.SecondsToTicks(seconds);
  }

  /** Calls `update` once, or with a fixed step once for each whole step. Time past 100 ms a call is lost. */
  Tick(update: () => void): void {
    checkFunction("update", update);
    const passed = this._restamp();
    const delta = Math.min(passed, MAX_DELTA_TICKS);
    const framesBefore = this._frames;
    this._ticksThisSecond += passed;
    if (this._isFixed) {
      this._carry += Math.abs(delta - this._target) < SNAP_TICKS ? this._target : delta;
      while (this._carry >= this._target) {
        this._carry -= this._target;
        this._step(this._target, update);
      }
    } else {
      this._carry = 0;
      this._step(delta, update);
    }
    if (this._frames !== framesBefore) this._framesThisSecond++;
    if (this._ticksThisSecond >= TICKS_PER_SECOND) {
      this._fps = this._framesThisSecond;
      this._framesThisSecond = 0;
      this._ticksThisSecond %= TICKS_PER_SECOND;
    }
  }

  /** Forgets the time since the last `Tick`, and the frame rate. The totals stay. */
  ResetElapsedTime(): void {
    this._restamp();
    this._carry = 0;
    this._fps = 0;
    this._framesThisSecond = 0;
    this._ticksThisSecond = 0;
  }

  /** Chooses between a fixed step and a variable one, which is the default. */
  SetFixedTimeStep(isFixed: boolean): void {
    this._isFixed = !!isFixed;
  }

  /** Sets the fixed step in ticks, which must be at least 1. It is a sixtieth of a second by default. */
  SetTargetElapsedTicks(ticks: number): void {
    const target = signed("target (ticks)", ticks);
    if (target < 1) refuse(RangeError, "target (ticks)", "at least 1", ticks);
    this._target = target;
  }

  /** Sets the fixed step in seconds. */
  SetTargetElapsedSeconds(seconds: number): void {
    const target = StepTimer.SecondsToTicks(seconds);
    if (target < 1) refuse(RangeError, "target (seconds)", "at least one tick of 100 ns", seconds);
    this._target = target;
  }

  /** Returns the length of the latest update, in ticks. */
  GetElapsedTicks(): number {
    return this._elapsed;
  }

  /** Returns the length of the latest update, in seconds. */
  GetElapsedSeconds(): number {
    return this._elapsed / TICKS_PER_SECOND;
  }

  /** Returns the length of all updates so far, in ticks. */
  GetTotalTicks(): number {
    return this._total;
  }

  /** Returns the length of all updates so far, in seconds. */
  GetTotalSeconds(): number {
    return this._total / TICKS_PER_SECOND;
  }

  /** Returns how many updates there have been. */
  GetFrameCount(): number {
    return this._frames;
  }

  /** The calls of `Tick` that updated, in the last full second. */
  GetFramesPerSecond(): number {
    return this._fps;
  }

  /** Returns the ticks since the last stamp. */
  private _restamp(): number {
    const before = this._stamp;
    this._stamp = wholeTicks(this._uptime, TICKS_PER_SECOND / 1000);
    return this._stamp - before;
  }

  private _step(ticks: number, update: () => void): void {
    this._elapsed = ticks;
    this._total += ticks;
    this._frames++;
    update();
  }
}
