import type { Observable } from "../scheduler/observer";
import type { Alarm, NamedDriver } from "../time/clock";
import { FakeTime } from "./fake-time";
import type { FakeHost } from "./originals";
import { findFakes } from "./tools";

/** An alarm that is set, and its place in the list of those. */
interface Follower {
  _slot: number;
  _rearm(): void;
}

/**
 * What `withTimerMirror` needs of this driver, and adds to it. A program with no scheduler does not load the mirror.
 */
export interface FollowingDriver {
  _currentFake(): FakeTime | undefined;
  /** Returns a function that is given the installed fakes, if any, each time that the alarm is set. */
  _createMirror?(agenda: Observable, wake: () => void): (fake: FakeTime | undefined) => void;
}

/** Nothing announces that fakes have been removed, so a pending alarm checks this often, in real time. */
const WATCH_MICROS = 10_000;

/**
 * Returns a driver that follows a test's fake timers while they are installed on `host`, which is `globalThis`, and
 * otherwise acts as `real`. Its time never goes back, so afterwards it stays ahead of `real` by what the fakes gained.
 * `real` must not wait on the fakes: build it on {@link unfaked} functions.
 */
export function followFakeTimers(real: NamedDriver, host: FakeHost): NamedDriver {
  const followers: Follower[] = [];
  // These are fields because V8 allocates for each fraction that is stored in a closure's variable.
  const realTime = { _offset: 0, _last: 0 };
  let seenSetTimeout: unknown;
  /** The same as `seenSetTimeout` if that is the real function, and otherwise undefined. */
  let realSetTimeout: unknown;
  let fake: FakeTime | undefined;

  function realMicros(): number {
    // Fakes that cannot be recognised may still turn the real clock back.
    realTime._last = Math.max(realTime._last, real.micros() + realTime._offset);
    return realTime._last;
  }

  function switchSource(): void {
    seenSetTimeout = host.setTimeout;
    const fakes = findFakes(host);
    realSetTimeout = fakes ? undefined : seenSetTimeout;
    if (fakes && fakes._identity === fake?._fakes._identity) return;
    const last = fake?._end() ?? realTime._last;
    const reading = real.micros();
    if (fakes) {
      // Some fakes make the real clock show their time too, and then its reading must not be used.
      const isReal = Math.abs(reading - fakes._now() * 1000) >= 1;
      fake = new FakeTime(fakes, isReal ? Math.max(last, reading + realTime._offset) : last);
    } else {
      fake = undefined;
      realTime._offset = Math.max(realTime._offset, Math.ceil(last - reading));
      realTime._last = last;
    }
    for (const follower of followers) follower._rearm();
  }

  function currentFake(): FakeTime | undefined {
    if (host.setTimeout !== seenSetTimeout) switchSource();
    return fake;
  }

  function checkedMicros(): number {
    return currentFake()?.micros() ?? realMicros();
  }

  function createAlarm(wake: () => void, _?: undefined, agenda?: Observable): Alarm {
    const mirror = agenda && (driver as FollowingDriver)._createMirror?.(agenda, wake);
    let at = 0;
    let keep = false;
    // Under fakes, the real alarm keeps the process alive only for its first check, in case they are about to be
    // removed. These are the fakes that were still installed at the last check.
    let outlasted: FakeTime | undefined;
    let stopFake: (() => void) | undefined;
    const follower: Follower = { _slot: -1, _rearm: rearm };

    const realAlarm = real.createAlarm((): void => {
      outlasted = currentFake();
      if (fake) realAlarm.set(real.micros() + WATCH_MICROS, false);
      else wake();
    });

    function clearFake(): void {
      stopFake?.();
      stopFake = undefined;
    }

    function rearm(): void {
      clearFake();
      mirror?.(fake);
      if (!fake) {
        realAlarm.set(at - realTime._offset, keep);
        return;
      }
      realAlarm.set(real.micros() + WATCH_MICROS, keep && outlasted !== fake);
      // A mirror has a fake timeout for every timer, so with one, only a request for an immediate pass needs another.
      if (!mirror || at === -Infinity) stopFake = fake._wakeAt(at, wake);
    }

    function leave(): void {
      if (follower._slot < 0) return;
      const last = followers.pop() as Follower;
      if (last !== follower) {
        followers[follower._slot] = last;
        last._slot = follower._slot;
      }
      follower._slot = -1;
    }

    return {
      ...realAlarm,
      set(atMicros: number, keepAlive: boolean): void {
        currentFake();
        if (follower._slot < 0) follower._slot = followers.push(follower) - 1;
        at = atMicros;
        keep = keepAlive;
        rearm();
      },
      clear(): void {
        leave();
        if (fake) currentFake();
        clearFake();
        realAlarm.clear();
      },
      isSimulated: (): boolean => !!fake,
    };
  }

  const driver = {
    _real: real,
    _currentFake: currentFake,
    resolution: real.resolution,
    sharesWakes: real.sharesWakes,
    // This is kept short so that V8 inlines it, which saves allocating the number.
    micros: (): number => (host.setTimeout === realSetTimeout ? realMicros() : checkedMicros()),
    createAlarm,
  };
  return Object.defineProperty(driver, "name", { get: nameOfReal, enumerable: true }) as typeof driver &
    NamedDriver;
}

// All drivers share this getter. If each had its own, V8 would store them as dictionaries, and reading them would slow.
function nameOfReal(this: { _real: NamedDriver }): string {
  return this._real.name;
}
