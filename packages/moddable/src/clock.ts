/// <reference path="../node_modules/@moddable/typings/time.d.ts" />
/// <reference path="../node_modules/@moddable/typings/timer.d.ts" />

import { type Alarm, CounterClock, type NamedDriver } from "@tickwork/core";
import Time from "time";
import Timer from "timer";

/** 12.4 days: a quarter of the wrap of `Time.ticks`, and well within the int32 that a delay is cast to. */
const MAX_DELAY_MS = 0x4000_0000;

let counter: CounterClock | undefined;
let lastMicros = 0;
let stepsBack = 0;

// Asked each time, because the module that adds it may be loaded after this one.
function hasMicroseconds(): boolean {
  return "microseconds" in Time;
}

function readMicroseconds(): number {
  const reading = (Time as unknown as { microseconds: number }).microseconds;
  // On an ESP8266 and a Mac it is the time of day, which can be set back.
  if (reading < lastMicros) stepsBack += lastMicros - reading;
  lastMicros = reading;
  return reading + stepsBack;
}

function readTicks(): number {
  if (!counter) {
    counter = new CounterClock(() => Time.ticks, { frequency: 1000, bits: 32 });
    // Without this, a program that reads the clock rarely could miss a whole wrap.
    Timer.repeat(readTicks, MAX_DELAY_MS);
  }
  return counter.micros();
}

function micros(): number {
  return hasMicroseconds() ? readMicroseconds() : readTicks();
}

function createAlarm(wake: () => void): Alarm {
  let timer: Timer | undefined;
  const clear = (): void => {
    if (timer) Timer.clear(timer);
    timer = undefined;
  };
  const set = (atMicros: number): void => {
    // The timer repeats, because a one-shot dies after its callback, and a repeat of 0 would make it one.
    const ms = Math.min(Math.max(1, Math.ceil((atMicros - micros()) / 1000)), MAX_DELAY_MS);
    if (atMicros === Infinity) clear();
    else if (timer) Timer.schedule(timer, ms, ms);
    else timer = Timer.repeat(() => wake(), ms);
  };
  return { set, clear };
}

/**
 * The SDK's `Time`, as a driver. It counts whatever sleep the SDK's counter does.
 *
 * It reads `Time.microseconds` where the app has that, as on an ESP32 or a Pico, and otherwise the milliseconds of
 * `Time.ticks`. Its `name` says which.
 *
 * `Time.ticks` turns negative after 24.86 days and wraps after 49.7. The clock counts on through both, however long
 * it goes unread.
 */
export const clock: NamedDriver = {
  get name(): string {
    return hasMicroseconds() ? "Time.microseconds" : "Time.ticks";
  },
  get resolution(): number {
    return hasMicroseconds() ? 0.001 : 1;
  },
  micros,
  createAlarm,
};
