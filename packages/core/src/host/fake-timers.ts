import type { Alarm, NamedDriver } from "../time/clock";

/** The clock that @sinonjs/fake-timers, and so Vitest and Jest, hang on each function that they fake. */
interface FakeClock {
  performance: { now(): number };
  setTimeout(wake: () => void, ms: number): unknown;
  clearTimeout(handle: unknown): void;
  countTimers(): number;
}

/** An alarm that is set, and its place in the list of those. */
interface Follower {
  _slot: number;
  _rearm(): void;
}

const MAX_FAKE_DELAY = 2 ** 31 - 1;
/** Nothing announces that fakes have gone, so a pending alarm looks this often, in real time. */
const WATCH_MICROS = 10_000;

/** `owner[name]` as the host supplied it, even while fake timers are installed. */
export function unfaked<Owner, Name extends keyof Owner & string>(owner: Owner, name: Name): Owner[Name] {
  const value = owner[name] as Owner[Name] & { clock?: Record<string, Owner[Name]> };
  return value?.clock?.[`_${name}`] ?? value;
}

/**
 * A driver that is `real` until fake timers are installed on `host`, follows them while they are, and then
 * returns. Its time never goes back, so it stays ahead of `real` by what the fakes gained. `real` must not
 * itself see the fakes: build it on `unfaked` functions.
 */
export function followFakeTimers(real: NamedDriver, host: { setTimeout: unknown }): NamedDriver {
  const followers: Follower[] = [];
  let seenSetTimeout: unknown;
  /** The same, unless it is a fake. */
  let realSetTimeout: unknown;
  let fake: FakeClock | undefined;
  let realOffset = 0;
  let fakeOffset = 0;
  let lastFakeTime = 0;

  function rearmAll(): void {
    for (const follower of followers) follower._rearm();
  }

  function readFake(clock: FakeClock): number {
    // A reset turns the fake clock back.
    fakeOffset = Math.max(fakeOffset, lastFakeTime - Math.round(clock.performance.now() * 1000));
    lastFakeTime = fakeOffset + Math.round(clock.performance.now() * 1000);
    return lastFakeTime;
  }

  function switchSource(): void {
    seenSetTimeout = host.setTimeout;
    const found = (seenSetTimeout as { clock?: FakeClock } | undefined)?.clock;
    const next = found?.performance ? found : undefined;
    realSetTimeout = next ? undefined : seenSetTimeout;
    if (next === fake) return;
    if (fake) realOffset = Math.max(realOffset, Math.ceil(readFake(fake) - real.micros()));
    fake = next;
    // A whole millisecond, so that a test's arithmetic on now() is exact.
    fakeOffset = Math.ceil((real.micros() + realOffset) / 1000) * 1000;
    lastFakeTime = fakeOffset;
    rearmAll();
  }

  function checkedMicros(): number {
    if (host.setTimeout !== seenSetTimeout) switchSource();
    if (!fake) return real.micros() + realOffset;
    // Clearing all fake timers takes ours too.
    if (followers.length && !fake.countTimers()) rearmAll();
    return readFake(fake);
  }

  function createAlarm(wake: () => void): Alarm {
    let at = 0;
    let keep = false;
    // The real alarm holds the process only until it has seen that the fakes are staying.
    let outlasted: FakeClock | undefined;
    let timeout: { clock: FakeClock; handle: unknown } | undefined;
    const follower: Follower = { _slot: -1, _rearm: rearm };

    const realAlarm = real.createAlarm((): void => {
      if (host.setTimeout !== seenSetTimeout) switchSource();
      outlasted = fake;
      if (fake) realAlarm.set(real.micros() + WATCH_MICROS, false);
      else wake();
    });

    function fakeWake(): void {
      timeout = undefined;
      leave();
      wake();
    }

    function clearFake(): void {
      timeout?.clock.clearTimeout(timeout.handle);
      timeout = undefined;
    }

    function rearm(): void {
      clearFake();
      if (!fake) {
        realAlarm.set(at - realOffset, keep);
        return;
      }
      realAlarm.set(real.micros() + WATCH_MICROS, keep && outlasted !== fake);
      if (at === Infinity) return;
      const ms = Math.min(Math.max(0, Math.ceil((at - readFake(fake)) / 1000)), MAX_FAKE_DELAY);
      timeout = { clock: fake, handle: fake.setTimeout(fakeWake, ms) };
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
      set(atMicros: number, keepAlive: boolean): void {
        if (host.setTimeout !== seenSetTimeout) switchSource();
        if (follower._slot < 0) follower._slot = followers.push(follower) - 1;
        at = atMicros;
        keep = keepAlive;
        rearm();
      },
      clear(): void {
        leave();
        clearFake();
        realAlarm.clear();
      },
      close: (): void => realAlarm.close?.(),
      // Under fakes an error goes to whoever advances them, as one from a fake setTimeout does.
      get raise(): Alarm["raise"] {
        return fake ? undefined : realAlarm.raise;
      },
      run: realAlarm.run,
      capture: realAlarm.capture,
      listen: realAlarm.listen,
    };
  }

  const driver = {
    _real: real,
    _isFaked: (): boolean => fake !== undefined,
    resolution: real.resolution,
    micros(): number {
      // Kept this short so that V8 inlines it, which saves allocating the number.
      return host.setTimeout === realSetTimeout ? real.micros() + realOffset : checkedMicros();
    },
    createAlarm,
  };
  return Object.defineProperties(driver, {
    name: { get: nameOfReal, enumerable: true },
    sharesWakes: { get: sharesRealWakes, enumerable: true },
  }) as typeof driver & NamedDriver;
}

// Getters for all drivers. With its own, V8 would make each a dictionary, and look up `micros` on every read.
function nameOfReal(this: { _real: NamedDriver }): string {
  return this._real.name;
}

function sharesRealWakes(this: { _real: NamedDriver; _isFaked(): boolean }): boolean | undefined {
  return !this._isFaked() && this._real.sharesWakes;
}
