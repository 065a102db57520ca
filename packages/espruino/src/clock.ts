// biome-ignore-all lint/suspicious/noAssignInExpressions: every poll calls `micros`, and one expression runs quickest
import type { Alarm, NamedDriver } from "@tickwork/core";
import { checkFinite } from "@tickwork/core/host";
import { type HostTimeout, hostTimeouts, microsLeft } from "./host-timeouts";

declare function getTime(): number;
declare function setTimeout(callback: () => void, ms: number): number;
declare function clearTimeout(id: number): void;

/** The type of {@link clock}: a driver with two methods that only Espruino has. */
export interface EspruinoClock extends NamedDriver {
  /** @internal A signal at rest need not read it. */
  readonly mayGoUnread: boolean;
  /**
   * Makes the board wake at least every `ms` while a timer is running. `ms` must be finite and at least 1. By
   * default the board sleeps until the next deadline.
   */
  setMaxSleep(ms: number): void;
  /**
   * Converts a time from `getTime()`, such as a `setWatch` event's `time`, to milliseconds on the scale of
   * `timers.now()`, as `watchSignal` takes them. The result is never in the future.
   */
  fromTime(seconds: number): number;
}

const enum Micros {
  /** A timeout is counted in the board's ticks, so it may come a little early without any step. */
  Early = 500,
  /** The most by which `getTime` and a timeout differ with no step. */
  Noise = 50_000,
  /** How long after a wake that was cut short it is tried again. */
  Retry = 100_000,
  /** No step that goes unnoticed is larger. */
  Trusted = 1e6,
  /** A shorter sleep ends while readings are still believed. */
  Long = Trusted / 4,
  /** With no record of a timeout, a reading that is later than its end by this much is taken for a step. */
  Stall = 5e6,
  /** With no timer running there is nothing to check against, but no program waits a year between readings. */
  Year = 31_536e9,
}

const enum Ticks {
  /** No record of the interpreter's has a fraction. This marks a timeout from a stand-in for `setTimeout`. */
  Unknown = 0.5,
}

// `setTime` moves getTime() and leaves timeouts alone, so a pending timeout tells how much time has really passed.
// Asking it is slow, so readings are believed until the rise in them and the fall in the latest timeout's ticks come
// to `Micros.Trusted` between them. It takes both, as a step back hides the time slept from the first.
let reading: number;
let origin: number | undefined;
let now = 0;
let trustedUntil = 0;
let latest: HostTimeout = { time: 1 };
let maxSleep: number = Micros.Year;
let alarmsSet = 0;

const micros = (): number =>
  (reading = getTime() * 1e6 - (origin as number)) >= now && reading - latest.time < trustedUntil
    ? (now = reading)
    : checkedMicros();

/** Reads the clock, and takes any step of `setTime` out of it. */
function checkedMicros(): number {
  const witness = hostTimeouts.find((timeout) => timeout?.by === micros && timeout.at !== undefined);
  const measured = witness && (witness.at as number) - microsLeft(witness);
  const time = getTime() * 1e6;
  reading = time - (origin ?? time);
  const hasStandIn = latest.time === Ticks.Unknown && latest.at !== undefined;
  const limit = hasStandIn ? (latest.at as number) + Micros.Stall : now + Micros.Year;
  const expected = measured ?? (reading > now && reading < limit ? reading : now);
  const isStep = Math.abs(reading - expected) > Micros.Noise;
  if (!isStep) now = Math.max(now, reading);
  else if (expected > now + Micros.Noise) now = expected;
  if (isStep || origin === undefined) origin = time - now;
  latest = witness || latest;
  trustedUntil = now - latest.time + Micros.Trusted;
  return now;
}

function createAlarm(wake: () => void): Alarm & { wakesAlone: boolean } {
  let timeout: HostTimeout | undefined;
  let id: number;
  let end: number;

  function onTimeout(isRetry?: boolean): void {
    // A lack of memory may cut this short anywhere, skipping `finally`. So the first step is to have it come again.
    const retryId = setTimeout(onRetry, Micros.Retry / 1000);
    const retry = hostTimeouts[retryId];
    // Cut short, `set` may have left a timeout that it never recorded. Only the recorded one, once due, tells the time.
    // A due record has no ticks left, and a stand-in's is taken as due.
    if (!isRetry && timeout && timeout.time <= Ticks.Unknown) {
      if (end - now > Micros.Long || latest.time === Ticks.Unknown) {
        // It tells the time by itself now, which spares a long sleep the slow check.
        now = Math.max(now, end - Micros.Early);
        trustedUntil = end - latest.time + Micros.Trusted;
        micros();
        timeout.at = undefined;
      }
      timeout = undefined;
      alarmsSet--;
    }
    try {
      wake();
    } finally {
      if (hostTimeouts[retryId] === retry) clearTimeout(retryId);
    }
  }
  const onRetry = onTimeout.bind(undefined, true);

  function clear(): void {
    if (!timeout) return;
    // The last chance to check for a step against this timeout.
    micros();
    // Ids are reused at once, and a bare clearInterval() takes this timeout too, so the id may be a stranger's.
    if (hostTimeouts[id] === timeout || timeout.time === Ticks.Unknown) clearTimeout(id);
    timeout = timeout.at = undefined;
    // Another alarm's timeout must take over as the latest.
    if (--alarmsSet) trustedUntil = -Infinity;
  }

  function set(atMicros: number): void {
    if (!timeout) micros();
    else if ((atMicros === end || (atMicros < end && end <= now)) && hostTimeouts[id] === timeout) return;
    else clear();
    if (atMicros < now || atMicros > now + maxSleep) {
      if (atMicros === Infinity) return;
      atMicros = atMicros < now ? now : now + maxSleep;
    }
    // First, as they do no harm if the rest is cut short.
    end = atMicros;
    alarmsSet++;
    id = setTimeout(onTimeout, (end - now) / 1000);
    latest = timeout = hostTimeouts[id] || { time: Ticks.Unknown };
    timeout.by = micros;
    timeout.at = end;
    trustedUntil = now - timeout.time + Micros.Trusted;
  }

  return { set, clear, wakesAlone: true };
}

/**
 * The board's `getTime()`, as a driver named `"getTime"`. It counts from its first reading, and while the board
 * sleeps.
 *
 * Its `resolution` is the nRF52's 30.5 µs on every board. It never goes back. While a timer is running, it leaves
 * out the steps that `setTime` makes, except that it may be off by up to a second.
 */
export const clock: EspruinoClock = {
  name: "getTime",
  // The nRF52's tick of 1/32768 s, which is the coarsest among boards.
  resolution: 0.030517578125,
  micros,
  mayGoUnread: true,
  createAlarm,
  setMaxSleep(ms: number): void {
    maxSleep = Math.min(checkFinite("ms", ms, 1) * 1000, Micros.Year);
  },
  fromTime(seconds: number): number {
    const latestPossible = micros();
    return Math.min(checkFinite("seconds", seconds) * 1e6 - (origin as number), latestPossible) / 1000;
  },
};
