// What a scheduler can run on in simulated time, one row each. A row makes a world:
//
//   create(options)   a scheduler
//   now()             the true time, which a driver cannot put ahead
//   advance(ms)       lets time pass, and throws what the caller is to get
//   stall(ms)         lets time pass in a callback; `jump` does so between callbacks, where that can be done
//   pending()         how many wakes are still asked for, where that can be told
//   holds()           whether the alarm keeps the process alive, where that can be told
//   blurMs            how inexact its times are, since reading its clock takes time
//   lookaheadMs       how far `now` is ahead of the platform's clock
//   hasContext        whether it has `keepContext`
//   takesErrors       whether an error goes to the host, and not to the caller of `advance`
//   throwsOnce        whether `advance` drops all its errors but the first, as sinon's and Bun's do
import * as core from "@tickwork/core";
import { createPreciseDriver, followFakeTimers, withLargeQueue, withLookahead } from "@tickwork/core/host";

function onVirtualClock(clock, driver) {
  const jump = (ms) => clock.jump(ms);
  return {
    create: (options) => new core.Scheduler(driver, options),
    now: () => clock.now(),
    advance: (ms) => clock.advance(ms),
    stall: jump,
    jump,
  };
}

function bareClock() {
  const clock = new core.VirtualClock();
  const world = onVirtualClock(clock, { micros: () => clock.micros() });
  let timers;
  return {
    ...world,
    create(options) {
      timers = world.create(options);
      return timers;
    },
    advance(ms) {
      const end = clock.now() + ms;
      // A loop that sleeps for as long as `tick` says.
      for (let wait = timers.tick(); clock.now() < end || wait === 0; wait = timers.tick())
        clock.jump(Math.max(0, Math.min(wait, end - clock.now())));
    },
  };
}

/** A model of a server: it shares wakes, takes errors, and runs promise jobs after each wake. */
function modelHost(hearError, { readingMs = 0, decorate = (driver) => driver, lookahead = 0 } = {}) {
  const clock = new core.VirtualClock();
  const wanted = new Map();
  const driver = {
    name: "model",
    resolution: 0.001,
    sharesWakes: true,
    micros: () => clock.jump(readingMs) ?? clock.micros(),
    createAlarm(wake) {
      const alarm = clock.createAlarm(wake);
      return {
        set: (at, keepAlive) => wanted.set(alarm, keepAlive) && alarm.set(at),
        clear: () => wanted.delete(alarm) && alarm.clear(),
        raise: hearError,
      };
    },
  };
  const platform = withLargeQueue(followFakeTimers(decorate(driver), { setTimeout() {} }));
  return {
    ...onVirtualClock(clock, withLookahead(platform, { lookahead })),
    now: () => clock.now() + lookahead,
    lookaheadMs: lookahead,
    advance: (ms) => clock.advanceAsync(ms),
    pending: () => wanted.size,
    holds: () => [...wanted.values()].includes(true),
    blurMs: readingMs * 400,
    takesErrors: true,
  };
}

/** Each gives `install`, which returns the controls. Jest's and Vitest's fakes are sinon's inside. */
const FAKES = {
  async sinon() {
    const { default: FakeTimers } = await import("@sinonjs/fake-timers");
    return () => {
      const fakes = FakeTimers.install({ toFake: ["setTimeout", "clearTimeout", "Date", "performance"] });
      return { advance: fakes.tick, pending: fakes.countTimers, end: fakes.uninstall, throwsOnce: true };
    };
  },
  async "node:test"() {
    const { timers } = (await import("node:test")).mock;
    return () => {
      timers.enable({ apis: ["setTimeout"] });
      return { advance: (ms) => timers.tick(ms), end: () => timers.reset() };
    };
  },
  async Bun() {
    const { jest } = await import("bun:test");
    return () => {
      jest.useFakeTimers();
      const { advanceTimersByTime: advance, getTimerCount: pending, useRealTimers: end } = jest;
      return { advance, pending, end, throwsOnce: true };
    };
  },
};

async function underFakes(kind, adapter, create) {
  const [install, api] = await Promise.all([FAKES[kind](), import(adapter)]);
  return () => {
    let timers;
    const world = {
      create(options) {
        // The scheduler comes first, as one that a module makes does.
        timers = create(api, options);
        Object.assign(world, install());
        return timers;
      },
      now: () => timers.now(),
      stall: (ms) => world.advance(ms),
      hasContext: adapter === "@tickwork/node" && create !== scaled,
    };
    return world;
  };
}

const created = (extra) => (api, options) => api.createScheduler({ ...options, ...extra });

function scaled(api, options) {
  // At this rate, from a whole millisecond, the fakes' whole milliseconds are the scheduler's too.
  return new api.Scheduler(new api.ScaledClock(api.clock, 1), options);
}

/** Each gives, or promises, a function that makes a world, given how the host hears of an error. */
export const DRIVERS = {
  VirtualClock: () => () => {
    const clock = new core.VirtualClock();
    return onVirtualClock(clock, clock);
  },
  "a bare clock": () => bareClock,
  ScaledClock: () => () => {
    const source = new core.VirtualClock();
    const world = onVirtualClock(source, new core.ScaledClock(source, 4));
    const jump = (ms) => source.jump(ms / 4);
    return {
      ...world,
      now: () => source.now() * 4,
      advance: (ms) => source.advance(ms / 4),
      stall: jump,
      jump,
    };
  },
  "a model host": () => (hearError) => modelHost(hearError),
  // Some of a scene's stalls are shorter than this, and some longer.
  "a model host, lookahead": () => (hearError) => modelHost(hearError, { lookahead: 15 }),
  "a model host, precise": () => (hearError) =>
    modelHost(hearError, {
      readingMs: 0.001,
      decorate: (driver) => createPreciseDriver(driver, { shortWaits: 450, longWaits: 450 }),
    }),
  "sinon's fakes": () => underFakes("sinon", "@tickwork/node", created({})),
  "sinon's fakes, precise": () => underFakes("sinon", "@tickwork/node", created({ precise: true })),
  "sinon's fakes, ScaledClock": () => underFakes("sinon", "@tickwork/node", scaled),
  "sinon's fakes, the browser package": () => underFakes("sinon", "@tickwork/browser", created({})),
  "node:test's fakes": () => underFakes("node:test", "@tickwork/node", created({})),
  "Bun's fakes": () => underFakes("Bun", "@tickwork/node", created({})),
};
