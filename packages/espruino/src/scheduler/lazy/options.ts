import type { EveryOptions, TimerOptions } from "@tickwork/core";
import type { Callback, SchedulerData, TimerData } from "../data";
import { Flag } from "../flag";
import {
  checkDelay,
  checkFunction,
  checkOptions,
  checkPeriod,
  checkPolicy,
  checkTimerOptions,
  refuse,
  waitMicros,
} from "../from-core";
import { moveTo } from "./deadlines";
import { checkOpen } from "./errors";

/** A timer that is not yet started, with what its options and the alarm ask for. */
export function create(
  owner: SchedulerData,
  ms: number,
  fn: Callback,
  options: TimerOptions | undefined,
): TimerData {
  const timer = {
    __proto__: owner._blank,
    _flags: 0,
    _period: checkDelay(ms),
    _callback: fn,
  } as unknown as TimerData;
  if (owner._isClosed) checkOpen(owner);
  checkFunction("callback (fn)", fn);
  const { signal, ref } = checkTimerOptions(options);
  const run = owner._alarm.run;
  if (run) timer._callback = (): unknown => run(fn, timer);
  if (ref === false) timer.unref();
  if (signal) {
    timer._signal = signal;
    timer._flags = Flag.Extras;
  }
  return timer;
}

/** `every`, with any arguments. */
export function everyWith(
  owner: SchedulerData,
  ms: number,
  fn: Callback,
  options: EveryOptions | undefined,
): TimerData {
  const { count, delay, immediate, missed } = checkOptions(options);
  if (immediate && delay !== undefined) refuse(RangeError, "delay", "left out when immediate is true", delay);
  const wait = delay === undefined ? 0 : waitMicros(checkDelay(delay));
  const timer = create(owner, checkPeriod(ms), fn, options);
  timer._flags |= Flag.Anchored | Flag.Repeats;
  if (checkPolicy(missed)) timer._policy = missed as never;
  if (count !== undefined) timer.setCount(count);
  timer.restart();
  if (immediate || delay !== undefined) moveTo(timer, timer._start + wait);
  return timer;
}
