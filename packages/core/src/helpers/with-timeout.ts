import { refuse } from "../check";
import { namedError } from "../named-error";
import { cancelReason } from "../scheduler/cancellation";
import { hearCancel } from "../scheduler/hear-cancel";
import { markAsLimit } from "../scheduler/hooks";
import type { Scheduler } from "../scheduler/scheduler";
import type { Timer } from "../scheduler/timer";
import type { TimerOptions } from "../scheduler/timer-options";
import { type Controller, createController, type HostAbortSignal } from "./abort-controller";
import { checkOwnScheduler } from "./check-scheduler";
import { followAbort } from "./follow-abort";
import { orderLimits } from "./limit-order";
import { waitForEarlierWork } from "./microtask-order";

type Work<T> = PromiseLike<T> | ((signal: HostAbortSignal) => T | PromiseLike<T>);

/**
 * Settles as `work` does, or rejects after `ms` with an error named `TimeoutError`. If `work` is a function, it is
 * given a signal that aborts at that moment.
 *
 * An abort of `options.signal` rejects it with the reason, and `cancelAll` with an error named `AbortError`. An abort
 * of `options.signal` reaches the function's signal even after the work has settled.
 *
 * @example
 * ```ts
 * import { minutes, timers, withTimeout } from "@tickwork/node";
 *
 * const slowWork = (signal: AbortSignal) => timers.sleep(minutes(5), { signal });
 * await withTimeout(timers, 20, slowWork).catch((error) => console.log(error.name));
 * ```
 */
export function withTimeout<T>(
  timers: Scheduler,
  ms: number,
  work: Work<T>,
  options?: TimerOptions,
): Promise<T> {
  checkOwnScheduler(timers);
  if (typeof work !== "function" && typeof work?.then !== "function")
    refuse(TypeError, "work", "a promise or a function", work);
  const race = new Race<T>(timers, ms, options);
  if (typeof work === "function") race._start(work, options?.signal);
  else race._follow(work);
  return race._promise;
}

/** The race between some work and its time limit. The first to finish decides the promise. */
class Race<T> {
  readonly _promise: Promise<T>;
  /** Undefined once the race is decided. */
  private _resolve: ((outcome: T | Promise<T>) => void) | undefined = undefined;
  private _controller: Controller | undefined = undefined;
  /** It is set once the limit has passed, if work that was due before it may still win. See microtask-order.ts. */
  private _isEarlierWork: (() => boolean) | undefined = undefined;
  private readonly _ms: number;
  private readonly _limit: Timer;

  constructor(timers: Scheduler, ms: number, options: TimerOptions | undefined) {
    this._ms = ms;
    this._limit = timers.after(ms, (): void => this._onLimit(), options);
    this._promise = new Promise((resolve): void => {
      this._resolve = resolve;
    });
    orderLimits(timers._engine);
    markAsLimit(this._limit);
    hearCancel(this._limit);
  }

  _start(work: (signal: HostAbortSignal) => T | PromiseLike<T>, caller: TimerOptions["signal"]): void {
    if (this._limit.state === "cancelled") return;
    this._controller = createController();
    const signal = caller ? followAbort(this._controller, caller) : this._controller.signal;
    try {
      this._follow(work(signal));
    } catch (error) {
      // This is decided at once, since a test may move time past the limit before any microtask runs.
      if (this._resolve) this._decide(Promise.reject(error));
    }
  }

  _follow(work: T | PromiseLike<T>): void {
    const promise = Promise.resolve(work);
    promise.then(
      (value: T): void => this._finish(value),
      (): void => this._finish(promise),
    );
  }

  private _finish(outcome: T | Promise<T>): void {
    if (this._isEarlierWork?.() === false) this._timeOut();
    else this._decide(outcome);
  }

  private _onLimit(): void {
    if (!this._resolve) return;
    const engine = this._limit._engine;
    if (this._limit.state === "cancelled") {
      const reason = cancelReason(engine, this._limit);
      this._abort(reason, Promise.reject(reason));
      return;
    }
    this._isEarlierWork = waitForEarlierWork(engine, (): void => this._timeOut());
    if (!this._isEarlierWork) this._timeOut();
  }

  private _timeOut(): void {
    if (!this._resolve) return;
    const error = namedError("TimeoutError", `timed out after ${this._ms} ms`);
    this._abort(error, rejectWithCallers(error));
  }

  private _abort(reason: unknown, outcome: Promise<never>): void {
    this._decide(outcome);
    this._controller?.abort(reason);
  }

  private _decide(outcome: T | Promise<T>): void {
    this._resolve?.(outcome);
    this._resolve = undefined;
    this._limit.cancel();
  }
}

/**
 * Gives the error a stack that names the functions which await it. V8 finds those from inside a microtask, once
 * the promises are chained, so the calls that do not time out pay nothing for a stack.
 */
function rejectWithCallers(error: Error): Promise<never> {
  const withTimeout = (): never => {
    (Error as { captureStackTrace?(error: Error): void }).captureStackTrace?.(error);
    throw error;
  };
  return Promise.resolve().then().then(withTimeout);
}
