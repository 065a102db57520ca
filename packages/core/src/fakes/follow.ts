import type { Agenda } from "../scheduler/agenda";
import type { Alarm, NamedDriver } from "../time/clock";
import { FakeTime } from "./fake-time";
import { type FakeHost, findFakes } from "./tools";

/** An alarm that is set, and its place in the list of those. */
interface Follower {
  _slot: number;
  _rearm(): void;
}

/** What `withTimerMirror` uses and adds. It is apart so that a program with no scheduler does not load it. */
export interface FollowingDriver {
  _currentFake(): FakeTime | undefined;
  /** What it gives is told which fakes there are, each time that the alarm is set. */
  _createMirror?(agenda: Agenda, wake: () => void): (fake: FakeTime | undefined) => void;
}

/** Nothing announces that fakes have gone, so a pending alarm looks this often, in real time. */
const WATCH_MICROS = 10_000;

/**
 * A driver that is `real` until fake timers are installed on `host`, follows them while they are, and then
 * returns. Its time never goes back, so it stays ahead of `real` by what the fakes gained. `real` must not
 * wait on the fakes: build it on `unfaked` functions.
 */
export function followFakeTimers(real: NamedDriver, host: FakeHost): NamedDriver {
  const followers: Follower[] = [];
  // Fields, since V8 allocates for each fraction that is stored in a closure's variable.
  const realTime = { _offset: 0, _last: 0 };
  let seenSetTimeout: unknown;
  /** The same, unless it is a fake. */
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
      // Some fakes reach into the real clock too.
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

  function createAlarm(wake: () => void, _?: undefined, agenda?: Agenda): Alarm {
    const mirror = agenda && (driver as FollowingDriver)._createMirror?.(agenda, wake);
    let at = 0;
    let keep = false;
    // The real alarm holds the process only until it has seen that the fakes are staying.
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
      // A mirror wakes for every timer, which leaves only a call for a pass at once.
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
      isFaked: (): boolean => !!fake,
    };
  }

  const driver = {
    _real: real,
    _currentFake: currentFake,
    resolution: real.resolution,
    sharesWakes: real.sharesWakes,
    // Kept this short so that V8 inlines it, which saves allocating the number.
    micros: (): number => (host.setTimeout === realSetTimeout ? realMicros() : checkedMicros()),
    createAlarm,
  };
  return Object.defineProperty(driver, "name", { get: nameOfReal, enumerable: true }) as typeof driver &
    NamedDriver;
}

// One getter for all drivers. With its own, V8 would make each a dictionary, and look up `micros` on every read.
function nameOfReal(this: { _real: NamedDriver }): string {
  return this._real.name;
}
