import { type Clock, Countdown, Stopwatch, type VirtualClock } from "@tickwork/core";
import { checkFinite } from "@tickwork/core/host";
import { checkListener } from "./shared/checks";
import { unsigned } from "./shared/integers";
import { perClock, refuseFrozen } from "./shared/per-clock";
import { runPass } from "./shared/run-pass";
import { wholeMillis } from "./shared/uptime";

/** Makes a {@link WiringTimer} start again each time that it expires. */
export const IS_RECURRING = true;
/** Makes a {@link WiringTimer} expire once, which is the default. */
export const IS_NON_RECURRING = false;

/** An object that a {@link WiringTimer} tells of its expiry. */
export interface TimerAdapter {
  /** Is called from the tick that finds the timer expired. */
  timeExpired(): void;
}

/** A clock's timers. Only running ones are listed, in construction order, so the others can be collected. */
interface Context {
  made: number;
  running: WiringTimer[];
}

function contextOf(clock: Clock): Context | undefined {
  return perClock(clock, "tickwork.wiring", (): Context => ({ made: 0, running: [] }));
}

/** Where the first timer that was made after number `order` is, or would go. */
function indexAfter(running: WiringTimer[], order: number): number {
  const index = running.findIndex((timer): boolean => timer._order > order);
  return index < 0 ? running.length : index;
}

/**
 * dniklaus's wiring-timer 2.1: a one-shot or recurring timer, polled alone or by {@link scheduleTimers}. New code
 * can use `timers.after` and `timers.every`.
 *
 * Its clock holds it until it expires or is cancelled. Unlike the original, it has no late or missed expiry at the
 * wrap, and no limit of 65,535 ms.
 *
 * @example
 * ```ts
 * import { IS_RECURRING, scheduleTimers, WiringTimer } from "@tickwork/compat/wiring-timer";
 * import { clock } from "@tickwork/node";
 *
 * new WiringTimer(clock, { timeExpired: () => console.log("toggle") }, IS_RECURRING, 100);
 * export function loop() {
 *   scheduleTimers(clock);
 * }
 * ```
 */
export class WiringTimer {
  /** The same as the exported constant. */
  static readonly IS_RECURRING = true;
  /** The same as the exported constant. */
  static readonly IS_NON_RECURRING = false;
  /** @internal */ readonly _order: number;
  private readonly _uptime: Stopwatch;
  private readonly _running: WiringTimer[];
  private readonly _isRecurring: boolean;
  private _adapter: TimerAdapter | null = null;
  /** Zero while stopped. */
  private _interval = 0;
  private _stamp = 0;
  private _expired = false;

  /** A time above zero starts it. */
  constructor(clock: Clock, adapter: TimerAdapter | null = null, isRecurring = false, ms = 0) {
    const context = contextOf(clock) || { made: 0, running: [] };
    this._order = context.made++;
    this._running = context.running;
    this._uptime = new Stopwatch(clock);
    this._isRecurring = !!isRecurring;
    this.attachAdapter(adapter);
    this.startTimer(ms);
  }

  /** Sets the object that is told of each expiry. Null removes it. */
  attachAdapter(adapter: TimerAdapter | null): void {
    this._adapter = checkListener("adapter", adapter, "timeExpired");
  }

  /** Returns the attached adapter, or null. */
  adapter(): TimerAdapter | null {
    return this._adapter;
  }

  /** Starts from now; 0 cancels. With no time it restarts a running timer, as a stopped one has forgotten its own. */
  startTimer(ms?: number): void {
    if (ms !== undefined) {
      this._setInterval(unsigned("time (ms)", ms));
      if (!this._interval) this._expired = false;
    }
    this._stamp = wholeMillis(this._uptime);
  }

  /** Stops it, and forgets its time and any expiry that has not been asked about. */
  cancelTimer(): void {
    this.startTimer(0);
  }

  /** Ticks, then tells whether it has expired since this was last asked. */
  isTimerExpired(): boolean {
    this.tick();
    const expired = this._expired;
    this._expired = false;
    return expired;
  }

  /** Returns whether it is started. It does not look at the clock: an overdue one-shot runs until it is ticked. */
  isRunning(): boolean {
    return this._interval > 0;
  }

  /** Looks at the clock, and tells the adapter if the time has run out. */
  tick(): void {
    const now = wholeMillis(this._uptime);
    if (!this._interval || now - this._stamp < this._interval) return;
    if (this._isRecurring) this._stamp = now;
    else this._setInterval(0);
    this._expired = true;
    this._adapter?.timeExpired();
  }

  private _setInterval(ms: number): void {
    const running = this._running;
    if (ms && !this._interval) running.splice(indexAfter(running, this._order), 0, this);
    if (!ms && this._interval) running.splice(running.indexOf(this), 1);
    this._interval = ms;
  }
}

/**
 * Ticks every {@link WiringTimer} on this clock, in the order in which they were made. It is also exported as
 * `yield`, which is a reserved word, so import that under another name.
 *
 * If adapters throw, the other timers are still ticked, and then it throws: several errors come as one, with a list
 * in `errors`. A frozen clock is refused: wrap it in a `ScaledClock`.
 */
export function scheduleTimers(clock: Clock): void {
  const running = (contextOf(clock) || refuseFrozen(clock)).running;
  let index = -1;
  let timer: WiringTimer | undefined;
  runPass((): boolean => {
    // The last tick may have started or stopped timers, and so moved the list.
    index = timer && running[index] !== timer ? indexAfter(running, timer._order) : index + 1;
    timer = running[index];
    timer?.tick();
    return !!timer;
  });
}

export { scheduleTimers as yield };

/**
 * Blocks the thread for `ms`, and ticks the timers meanwhile. A `VirtualClock` is moved on, a millisecond at a
 * time. Unlike the original, it returns when `ms` is 0.
 */
export function delayAndSchedule(clock: Clock, ms: number): void {
  const wait = new Countdown(clock, checkFinite("time (ms)", unsigned("time (ms)", ms), 0));
  let isOver = false;
  while (!isOver) {
    // Asked before the pass, so that a stall cannot end the wait with a due timer unticked.
    isOver = wait.expired();
    scheduleTimers(clock);
    if (!isOver) (clock as Partial<VirtualClock>).advance?.(Math.min(1, wait.remaining()));
  }
}
