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

/** Returns the wait until its next run, or nothing to end. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement is a task that runs once
export type TaskCallback = (timer: Timer) => number | void | PromiseLike<number | void>;

/**
 * A driver, as the scheduler uses it. A driver from this build of the core is also given the agenda to observe. That is
 * the third argument, because older versions pass and read another kind of agenda as the second.
 */
interface SchedulerDriver extends Partial<Omit<Driver, "createAlarm">>, QueueSource, Marked {
  createAlarm?(wake: () => void, unused?: undefined, agenda?: Observable): Alarm;
}

/** Runs callbacks at their deadlines: by itself on a driver, or through `tick()` on a bare clock. */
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

  /** The clock's time in milliseconds. It is not the time of day. */
  now(): number {
    return this.clock.micros() / 1000;
  }

  /** Runs `fn` once, `ms` from now. */
  after(ms: number, fn: TimerCallback, options?: TimerOptions): Timer {
    const timer = create(this._engine, checkDelay(ms), fn, options);
    plan(timer, this.clock.micros(), false);
    return start(timer);
  }

  /** Runs `fn` once, when `now()` reaches `timeMs`. */
  at(timeMs: number, fn: TimerCallback, options?: TimerOptions): Timer {
    if ((timeMs as unknown) instanceof Date)
      refuse(TypeError, "timeMs", "on the scale of now(), not a Date", timeMs);
    const timer = create(this._engine, checkNumber("timeMs", timeMs) - this.now(), fn, options);
    // A clock finer than a microsecond would show that rounding down is early.
    const deadline = (this.clock.resolution as number) < 0.001 ? Math.ceil(timeMs * 1000) : toMicros(timeMs);
    if (timer._extras || deadline === Infinity) {
      // It counts as started now, or at its deadline if that has passed, as a plain one-shot does.
      const extras = extend(timer);
      plan(timer, Math.min(deadline, this.clock.micros()), false);
      extras._deadline = deadline;
    }
    timer._setDeadline(deadline);
    return start(timer);
  }

  /** Runs `fn` every `ms`, without drift. */
  every(ms: number, fn: TimerCallback, options?: EveryOptions): Timer {
    const { count, delay, immediate, missed } = checkOptions(options);
    const timer = create(this._engine, checkPeriod(ms), fn, options);
    extend(timer)._kind = checkPolicy(missed) as number;
    if (count !== undefined) timer.setCount(count);
    if (delay === undefined) plan(timer, this.clock.micros(), !!immediate);
    else if (immediate) refuse(RangeError, "delay", "left out when immediate is true", delay);
    else plan(timer, this.clock.micros() + waitMicros(checkDelay(delay)), true);
    return start(timer);
  }

  /** Runs `fn`, which returns the wait until its next run, or nothing to end. */
  task(fn: TaskCallback, options?: TaskOptions): Timer {
    const { delay = 0, from = "deadline" } = checkOptions(options);
    if (from !== "deadline" && from !== "finish") refuse(RangeError, "from", "deadline or finish", from);
    const timer = create(this._engine, checkDelay(delay), fn, options);
    extend(timer)._kind = from === "finish" ? Kind.TaskFromFinish : Kind.Task;
    plan(timer, this.clock.micros(), false);
    return start(timer);
  }

  /** Resolves after `ms`. An abort rejects it with the signal's reason, and `cancelAll` with an AbortError. */
  sleep(ms: number, options?: TimerOptions): Promise<void> {
    let resolve!: () => void;
    const promise = new Promise<void>((settle) => {
      resolve = settle;
    });
    // Set outside the promise, so that a bad argument throws at the call.
    const timer = this.after(ms, resolve, options);
    timer._status |= Flag.Sleep;
    if (!isLive(timer)) tellCancelled(timer);
    return promise;
  }

  /**
   * Runs what is due, and returns the milliseconds to the next deadline, or Infinity if there is none. With a
   * `tolerance`, that is the next deadline worth waking for. While a due timer waits for its callback's promise,
   * which may settle at any time, it is at most 1.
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
    // Told last, so that a timer which is set in answer is spared.
    for (const timer of cancelled) tellCancelled(timer);
  }

  /** Cancels everything and frees the driver. Scheduling afterwards throws. */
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

/** A timer that has no deadline yet. */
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

/** The same class as Timer. Going through this name lets a bundle with no scheduler drop both. */
const FinishedTimer: typeof Timer = /* @__PURE__ */ finishClasses();
