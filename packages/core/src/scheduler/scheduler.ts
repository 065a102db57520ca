import { BUILD, type Marked } from "../build";
import {
  checkClock,
  checkDelay,
  checkFinite,
  checkFunction,
  checkNumber,
  checkOptions,
  checkPeriod,
  refuse,
} from "../check";
import { printable } from "../printable";
import { Heap } from "../queue/heap";
import type { QueueSource } from "../queue/queue";
import type { Alarm, Clock, Driver } from "../time/clock";
import { toMicros, waitMicros } from "../time/micros";
import { checkPolicy } from "../time/series";
import { Agenda } from "./agenda";
import { checkOpen } from "./cancellation";
import { plan } from "./deadlines";
import type { Engine } from "./engine";
import { throwErrors } from "./errors";
import type { Observable } from "./observer";
import type { EveryOptions, SchedulerOptions, TaskOptions } from "./options";
import { pass } from "./pass";
import { linkTo } from "./signal-watch";
import { Flag, isLive, State } from "./state";
import { start, Timer, type TimerCallback, tellCancelled } from "./timer";
import { extend, Kind, makeRare } from "./timer-data";
import { checkTimerOptions, type TimerOptions } from "./timer-options";

/** The callback of a task. It returns the milliseconds until its next run, or a promise of them, or nothing to end. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement is a task that runs once
export type TaskCallback = (timer: Timer) => number | void | PromiseLike<number | void>;

/**
 * A driver, as the scheduler uses it. A driver from this build of the core is also given the agenda to observe. That is
 * the third argument, because older versions pass and read another kind of agenda as the second.
 */
interface SchedulerDriver extends Partial<Omit<Driver, "createAlarm">>, QueueSource, Marked {
  createAlarm?(wake: () => void, unused?: undefined, agenda?: Observable): Alarm;
}

/**
 * Calls functions at their deadlines. Most programs use their platform's ready `timers`, or its `createScheduler`.
 *
 * On a {@link Driver} it wakes by itself. On a bare {@link Clock}, your loop calls {@link Scheduler.tick}.
 *
 * @example
 * ```ts
 * import { Scheduler, VirtualClock } from "@tickwork/core";
 *
 * const clock = new VirtualClock();
 * const timers = new Scheduler(clock);
 * timers.every(10, () => console.log(timers.now()));
 * clock.advance(30);
 * ```
 */
export class Scheduler<C extends Clock = Clock> {
  /** The clock or driver that it was given. */
  readonly clock: C;
  /** @internal */ readonly _engine: Engine;

  constructor(clockOrDriver: C, options?: SchedulerOptions) {
    const { onError, tolerance } = checkOptions(options);
    const driver: SchedulerDriver = checkClock(clockOrDriver);
    const automatic = driver.sharesWakes ? undefined : 0;
    const isOwn = driver._build === BUILD;
    const agenda = new Agenda(
      (isOwn && driver._createQueue?.()) || new Heap(),
      tolerance === undefined ? automatic : toMicros(checkFinite("tolerance", tolerance, 0)),
    );
    const engine: Engine = {
      _build: BUILD,
      _clock: clockOrDriver,
      _agenda: agenda,
      _onError: onError === undefined ? onError : checkFunction("onError", onError),
      _failures: [],
      _wake: (): void => pass(engine, alarm),
      _call: callDirectly,
      _capture: undefined,
      _served: Infinity,
      _stops: 0,
      _isClosed: false,
    };
    const alarm: Alarm | undefined = driver.createAlarm?.(
      engine._wake,
      undefined,
      isOwn ? agenda : undefined,
    );
    agenda._waker._alarm = alarm;
    engine._call = alarm?.run || callDirectly;
    engine._capture = alarm?.capture;
    this.clock = clockOrDriver;
    this._engine = engine;
  }

  /** How many timers are running. Paused ones do not count. */
  get size(): number {
    return this._engine._agenda._size;
  }

  /** The clock's time in milliseconds, from an arbitrary origin. It is not the time of day. */
  now(): number {
    return this.clock.micros() / 1000;
  }

  /**
   * Runs `fn` once, `ms` from now. With a delay of zero or less it is due at once, but is never called from here.
   *
   * @example
   * ```ts
   * import { seconds, timers } from "@tickwork/node";
   *
   * const reminder = timers.after(seconds(30), () => console.log("Still there?"));
   * reminder.cancel();
   * ```
   */
  after(ms: number, fn: TimerCallback, options?: TimerOptions): Timer {
    const timer = create(this._engine, checkDelay(ms), fn, options);
    plan(timer, this.clock.micros());
    return start(timer);
  }

  /**
   * Runs `fn` once, when `now()` reaches `timeMs`. A time in the past is due at once. It refuses a `Date`: for a time
   * of day, use {@link atDate}.
   *
   * @example
   * ```ts
   * import { timers } from "@tickwork/node";
   *
   * const start = timers.now();
   * for (const offset of [5, 15, 20]) timers.at(start + offset, () => console.log("cue", offset));
   * ```
   */
  at(timeMs: number, fn: TimerCallback, options?: TimerOptions): Timer {
    if ((timeMs as unknown) instanceof Date)
      refuse(TypeError, "timeMs", "on the scale of now(), not a Date", timeMs);
    const timer = create(this._engine, checkNumber("timeMs", timeMs) - this.now(), fn, options);
    // On a clock that is finer than a microsecond, a deadline that was rounded down would be seen to be early.
    const deadline = (this.clock.resolution as number) < 0.001 ? Math.ceil(timeMs * 1000) : toMicros(timeMs);
    if (timer._extras || deadline === Infinity) {
      // It counts as started now, or at its deadline if that has passed, as a plain one-shot does.
      const extras = extend(timer);
      plan(timer, Math.min(deadline, this.clock.micros()));
      extras._deadline = deadline;
    }
    timer._setDeadline(deadline);
    return start(timer);
  }

  /**
   * Runs `fn` every `ms`, which is at least 0.001. Deadline n is `start + n × ms`, so a late run does not move the
   * next.
   *
   * @example
   * ```ts
   * import { timers } from "@tickwork/node";
   *
   * timers.every(1000 / 60, (timer) => console.log("frame", timer.runs), { count: 3 });
   * ```
   */
  every(ms: number, fn: TimerCallback, options?: EveryOptions): Timer {
    const { count, delay, immediate, missed } = checkOptions(options);
    const timer = create(this._engine, checkPeriod(ms), fn, options);
    extend(timer)._kind = checkPolicy(missed) as number;
    if (count !== undefined) timer.setCount(count);
    if (delay === undefined) plan(timer, this.clock.micros(), immediate);
    else if (immediate) refuse(RangeError, "delay", "left out when immediate is true", delay);
    else plan(timer, this.clock.micros() + waitMicros(checkDelay(delay)), true);
    return start(timer);
  }

  /**
   * Runs `fn`, which returns the wait until its next run, or nothing to end. It is for waits that differ.
   *
   * @example
   * ```ts
   * import { timers } from "@tickwork/node";
   *
   * const noteLengths = [20, 10, 10];
   * timers.task((timer) => {
   *   console.log("note", timer.runs);
   *   return noteLengths[timer.runs - 1];
   * });
   * ```
   */
  task(fn: TaskCallback, options?: TaskOptions): Timer {
    const { delay = 0, from = "deadline" } = checkOptions(options);
    if (from !== "deadline" && from !== "finish") refuse(RangeError, "from", "deadline or finish", from);
    const timer = create(this._engine, checkDelay(delay), fn, options);
    extend(timer)._kind = from === "finish" ? Kind.TaskFromFinish : Kind.Task;
    plan(timer, this.clock.micros());
    return start(timer);
  }

  /**
   * Resolves after `ms`. An abort rejects it with the signal's reason, and `cancelAll` or `close` with an error named
   * `AbortError`.
   *
   * @example
   * ```ts
   * import { timers } from "@tickwork/node";
   *
   * await timers.sleep(0.25);
   * ```
   */
  sleep(ms: number, options?: TimerOptions): Promise<void> {
    let resolve!: () => void;
    const promise = new Promise<void>((settle) => {
      resolve = settle;
    });
    // The timer is set outside the promise, so that a bad argument throws at the call.
    const timer = this.after(ms, resolve, options);
    timer._status |= Flag.Sleep;
    if (!isLive(timer)) tellCancelled(timer);
    return promise;
  }

  /**
   * Runs what is due, and returns the milliseconds to the next deadline, or Infinity if there is none. It is for a
   * loop of your own, on a clock that cannot wake the scheduler.
   *
   * With a `tolerance`, it returns the time to the next shared wake. While a due timer waits for its callback's
   * promise, which may settle at any time, it returns at most 1.
   */
  tick(): number {
    const agenda = this._engine._agenda;
    pass(this._engine);
    const now = this.clock.micros();
    const first = agenda._queue._first(Infinity)?._deadline ?? Infinity;
    const wait = Math.max(0, (agenda._tolerance ? agenda._nextWake(now) : first) - now) / 1000;
    return agenda._postponed._top() ? Math.min(wait, 1) : wait;
  }

  /** Cancels every timer, paused ones too, and rejects pending sleeps. */
  cancelAll(): void {
    const agenda = this._engine._agenda;
    const cancelled: Timer[] = [];
    this._engine._stops++;
    for (const queue of [agenda._paused, agenda._postponed, agenda._queue]) {
      for (let timer = queue._first(Infinity); timer; timer = queue._first(Infinity)) {
        agenda._end(timer, State.Cancelled);
        cancelled.push(timer as Timer);
      }
    }
    // They are told last, so that a timer which one of them sets in response is not cancelled too.
    for (const timer of cancelled) tellCancelled(timer);
  }

  /** Does what `cancelAll` does, and frees the driver. Setting or restarting a timer afterwards throws. */
  close(): void {
    const engine = this._engine;
    const alarm = engine._agenda._waker._alarm;
    engine._agenda._waker._alarm = undefined;
    engine._isClosed = true;
    this.cancelAll();
    alarm?.clear();
    alarm?.close?.();
    throwErrors(engine, 0, alarm);
  }
}

function callDirectly<T>(callback: (timer: T) => unknown, timer: T): unknown {
  return callback(timer);
}

/** Makes a timer that has no deadline yet. */
function create(engine: Engine, ms: number, fn: TimerCallback, options: TimerOptions | undefined): Timer {
  checkOpen(engine);
  const timer = new FinishedTimer(engine, checkFunction("callback (fn)", fn), ms);
  const origin = engine._capture?.(timer);
  if (origin !== undefined) makeRare(timer)._origin = origin;
  if (options !== undefined) applyOptions(engine, timer, checkTimerOptions(options));
  return timer;
}

function applyOptions(engine: Engine, timer: Timer, { signal, ref }: TimerOptions): void {
  if (ref === false) timer._status |= Flag.Unref;
  if (signal) makeRare(timer)._link = linkTo(signal, timer, engine._agenda._waker._alarm?.listen);
}

/** Adds the members that are named by symbols, which not every engine has. */
function finishClasses(): typeof Timer {
  if (typeof Symbol === "function" && Symbol.dispose)
    Timer.prototype[Symbol.dispose] = Timer.prototype.cancel;
  printable(Scheduler, "Scheduler", (timers: Scheduler): object => ({
    clock: timers.clock.name,
    state: timers._engine._isClosed ? "closed" : "open",
    size: timers.size,
    remaining: (timers._engine._agenda._queue._first(Infinity) as Timer | undefined)?.remaining() ?? Infinity,
  }));
  return printable(Timer, "Timer", (timer: Timer): object => ({
    state: timer.state,
    remaining: timer.remaining(),
    runs: timer.runs,
  }));
}

/** This is Timer itself. Because `create` uses this name, a bundler keeps `finishClasses` only along with Scheduler. */
const FinishedTimer: typeof Timer = /* @__PURE__ */ finishClasses();
