// Every public call that waits for a time, one row each. A new call, or a new option of one, is a new row.
//
// `start` makes the call so that `run` is due in `ms`, and returns what can `cancel` it, if anything can. `run` takes
// what the call says of that run: `due`, on the scale of `timers.now()`, and `missed`. `hold` may put a handle behind a
// Proxy, and `wall` is the wall clock, as `{ now, toSteady }`.
//
//   via       "promise" or "poll", if `run` is not a callback of the scheduler's. A polled row returns `{ poll }`.
//   repeats   what it does with deadlines that pass in a stall: "skip", "burst", or "shift" to start again from there
//   fromFinish  its next wait counts from the run, however late that was
//   atOnce    its first run is due at the call
//   inCall    and is made inside the call
//   needs     an export that only some platforms have
//   byWall    it goes by the wall clock, which a look-ahead does not hold
//   bare      it takes no `signal` or `ref`

const never = () => new Promise(() => {});
const told = (run) => (timer) => run({ due: timer.due, missed: timer.missed });

function every(extra) {
  return ({ timers, ms, run, options, hold }) => hold(timers.every(ms, told(run), { ...options, ...extra }));
}

function task(from) {
  return ({ timers, ms, run, options, hold }) =>
    hold(timers.task(({ due }) => run({ due })?.then(() => ms) ?? ms, { ...options, delay: ms, from }));
}

/** A one-shot that is set for `firstMs`, and that `change` then makes due in `ms`. */
function changed(firstMs, change) {
  return ({ timers, ms, run, options, hold }) => {
    const timer = hold(timers.after(firstMs ?? ms, told(run), options));
    change(timer, ms);
    return timer;
  };
}

/** Calls a debounced or throttled function so many times. Only the last call is to be `run`. */
function limited(name, calls, extra = () => ({})) {
  return ({ api, timers, ms, run, options, hold }) => {
    const { wait = ms, ...more } = extra(ms);
    const call = hold(api[name](timers, wait, (isLast) => isLast && run({}), { ...options, ...more }));
    for (let left = calls; left > 0; left--) call(left === 1);
    return call;
  };
}

function loop(extra) {
  return ({ api, timers, ms, run, options, hold, stopped }) => {
    const ticks = hold(api.ticks(timers, ms, { ...options, ...extra }));
    const follow = async () => {
      for await (const tick of ticks) run(tick);
    };
    follow().catch(stopped);
    return { cancel: () => ticks.return() };
  };
}

function timeLimit(work) {
  return ({ api, timers, ms, run, options, stopped }) =>
    void api
      .withTimeout(timers, ms, work(), options)
      .catch((error) => (error.name === "TimeoutError" ? run({}) : stopped(error)));
}

/** A signal that is given `inputs`, and that runs when its output next changes with the last of them held. */
function polledSignal(make, ...inputs) {
  return ({ api, timers, ms, run, hold }) => {
    const signal = hold(make(api, timers.clock, ms));
    let first;
    for (const input of inputs) first = signal.update(input);
    return pollOnce(() => signal.update(inputs.at(-1)) !== first, run);
  };
}

function pollOnce(isDue, run) {
  let hasRun = false;
  return {
    poll() {
      if (hasRun || !isDue()) return;
      hasRun = true;
      run({});
    },
  };
}

const POLLED = { via: "poll", bare: true };

export const CALLS = {
  after: { start: changed(undefined, () => {}) },
  at: {
    start: ({ timers, ms, run, options, hold }) => hold(timers.at(timers.now() + ms, told(run), options)),
  },
  every: { repeats: "skip", start: every({}) },
  "every, burst": { repeats: "burst", start: every({ missed: "burst" }) },
  "every, missed: delay": { repeats: "shift", start: every({ missed: "delay" }) },
  "every, immediate": { repeats: "skip", atOnce: true, start: every({ immediate: true }) },
  "every, count": { start: every({ count: 1, missed: "burst" }) },
  "every, delay": { start: (given) => every({ count: 1, delay: given.ms })({ ...given, ms: 1e6 }) },
  task: { repeats: "shift", start: task("deadline") },
  "task, from finish": { repeats: "shift", fromFinish: true, start: task("finish") },
  restart: { start: changed(1e6, (timer, ms) => timer.restart(ms)) },
  "cancel, restart": { start: changed(undefined, (timer) => timer.cancel() ?? timer.restart()) },
  "pause, resume": { start: changed(undefined, (timer) => timer.pause() ?? timer.resume()) },
  setPeriod: { start: changed(1e6, (timer, ms) => timer.setPeriod(ms)) },
  setCount: { repeats: "skip", start: changed(undefined, (timer) => timer.setCount(1e6)) },
  fire: { atOnce: true, inCall: true, start: changed(1e6, (timer) => timer.fire()) },

  sleep: {
    via: "promise",
    start: ({ timers, ms, run, options, stopped }) =>
      void timers.sleep(ms, options).then(() => run({}), stopped),
  },
  ticks: { via: "promise", repeats: "skip", start: loop({}) },
  "ticks, burst": { via: "promise", repeats: "burst", start: loop({ missed: "burst" }) },
  "withTimeout, a promise": { via: "promise", start: timeLimit(never) },
  "withTimeout, a function": { via: "promise", start: timeLimit(() => never) },

  debounce: { start: limited("debounce", 3) },
  "debounce, leading": { start: limited("debounce", 2, () => ({ leading: true })) },
  "debounce, maxWait": { start: limited("debounce", 1, (ms) => ({ wait: 1e6, maxWait: ms })) },
  "debounce, overlap": { start: limited("debounce", 1, () => ({ overlap: false })) },
  flush: {
    atOnce: true,
    inCall: true,
    start: (given) => void limited("debounce", 1, () => ({ overlap: false }))(given).flush(),
  },
  throttle: { start: limited("throttle", 3) },
  "throttle, leading": { start: limited("throttle", 1, () => ({ leading: false })) },
  "throttle, trailing": {
    atOnce: true,
    inCall: true,
    start: limited("throttle", 1, () => ({ trailing: false })),
  },
  "throttle, the first call": { atOnce: true, inCall: true, start: limited("throttle", 1) },
  "throttle, overlap": {
    atOnce: true,
    inCall: true,
    start: limited("throttle", 1, () => ({ overlap: false })),
  },

  atDate: {
    byWall: true,
    start: ({ api, timers, ms, run, options, hold, wall: { now, toSteady } }) =>
      hold(api.atDate(timers, now() + ms, (time) => run({ due: toSteady(time) }), { ...options, now })),
  },
  everyAligned: {
    byWall: true,
    repeats: "skip",
    start({ api, timers, ms, run, options, hold, wall: { now, toSteady } }) {
      const onTime = (time) => run({ due: toSteady(time) });
      return hold(api.everyAligned(timers, ms, onTime, { ...options, now, offset: now() }));
    },
  },

  watchSignal: {
    bare: true,
    start({ api, timers, ms, run, hold }) {
      const watch = hold(api.watchSignal(timers, hold(new api.OnDelay(timers.clock, ms)), () => run({})));
      watch.update(true);
      return watch;
    },
  },
  "watchSignal, from update": {
    bare: true,
    atOnce: true,
    inCall: true,
    start: ({ api, timers, run }) => api.watchSignal(timers, new api.Edge(), () => run({})).update(true),
  },

  Countdown: {
    ...POLLED,
    start({ api, timers, ms, run, hold }) {
      const countdown = hold(new api.Countdown(timers.clock, ms));
      return pollOnce(() => countdown.expired(), run);
    },
  },
  Stopwatch: {
    ...POLLED,
    start({ api, timers, ms, run, hold }) {
      const watch = hold(new api.Stopwatch(timers.clock));
      return pollOnce(() => watch.elapsed() >= ms, run);
    },
  },
  Interval: {
    ...POLLED,
    repeats: "burst",
    start({ api, timers, ms, run, hold }) {
      const interval = hold(new api.Interval(timers.clock, ms, { missed: "burst" }));
      const poll = () => {
        while (interval.poll()) run({});
      };
      return { poll };
    },
  },
  FixedStep: {
    ...POLLED,
    repeats: "burst",
    start({ api, timers, ms, run, hold }) {
      const loop = hold(new api.FixedStep(timers.clock, ms, { maxSteps: Infinity }));
      return { poll: () => loop.advance(() => run({})) };
    },
  },
  OnDelay: { ...POLLED, start: polledSignal((api, clock, ms) => new api.OnDelay(clock, ms), true) },
  OffDelay: { ...POLLED, start: polledSignal((api, clock, ms) => new api.OffDelay(clock, ms), true, false) },
  OnOffDelay: { ...POLLED, start: polledSignal((api, clock, ms) => new api.OnOffDelay(clock, ms, ms), true) },
  Pulse: { ...POLLED, start: polledSignal((api, clock, ms) => new api.Pulse(clock, ms), true) },
  Cycle: {
    ...POLLED,
    start({ api, timers, ms, run, hold }) {
      // It starts when it is made, so on a busy machine it may be off by its first update.
      const cycle = hold(new api.Cycle(timers.clock, ms, 1e6));
      return pollOnce(() => !cycle.update(), run);
    },
  },
};

/** The stand-ins for a host's timers. They take no scheduler and ignore fakes, so they are checked only live. */
export const STAND_INS = {
  "the promise of setTimeout": {
    needs: "promises",
    start: ({ api, ms, run }) => void api.promises.setTimeout(ms).then(run),
  },
  "the promise of setInterval": {
    needs: "promises",
    repeats: "skip",
    start({ api, ms, run }) {
      const values = api.promises.setInterval(ms);
      values.next().then(run);
      return { cancel: () => values.return() };
    },
  },
  setTimeout: {
    start({ api, ms, run }) {
      const handle = api.setTimeout(run, ms, {});
      return { cancel: () => api.clearTimeout(handle) };
    },
  },
  setInterval: {
    repeats: "skip",
    start({ api, ms, run }) {
      const handle = api.setInterval(run, ms, {});
      return { cancel: () => api.clearInterval(handle) };
    },
  },
};

/** This makes a scheduler of its own, on a page's frames. */
export const FRAME_LOOPS = {
  runFrames: {
    repeats: "burst",
    start: ({ api, ms, run }) => api.runFrames(new api.FixedStep(api.clock, ms), run, () => {}),
  },
};
