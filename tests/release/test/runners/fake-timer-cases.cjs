// What timers do under any tool's fakes. Each tool's own test file calls this with its `test` and its controls.
const { deepEqual, equal, ok, throws } = require("node:assert").strict;

const HOUR = 3_600_000;
const same = (actual, expected) => deepEqual([...actual], [...expected]);

/**
 * `fakes` has `install`, `uninstall`, `advance` and `runPending`. A tool that also has `next`, `count`, `clear`,
 * `spy` or `advanceAsync` gets the cases for those.
 */
module.exports = function defineCases(test, label, tickwork, fakes, options) {
  const { Stopwatch, debounce, withTimeout } = tickwork;
  const timers = options ? tickwork.createScheduler(options) : tickwork.timers;

  function faked(name, body) {
    test(`${label}: ${name}`, async () => {
      const ran = [];
      fakes.install();
      const start = timers.now();
      const note = () => void ran.push(Math.round(timers.now() - start));
      try {
        await body(ran, note);
      } finally {
        timers.cancelAll();
        fakes.uninstall();
      }
    });
  }

  faked("each run comes at its time", (ran, note) => {
    timers.every(100, note, { count: 3 });
    timers.after(150, () => timers.after(100, note));
    timers.after(HOUR, note);
    fakes.advance(HOUR - 1);
    same(ran, [100, 200, 250, 300]);
    fakes.advance(1);
    equal(ran.at(-1), HOUR);
  });

  faked("no timer of a crowd is held", (ran, note) => {
    const delays = Array.from({ length: 300 }, (_, index) => 1000 + index);
    for (const ms of delays) timers.after(ms, note);
    fakes.advance(2000);
    same(ran, delays);
  });

  faked("a wait may be longer than the longest timeout", (ran, note) => {
    timers.after(2 ** 32, note);
    fakes.advance(2 ** 32 - 1);
    same(ran, []);
    fakes.advance(1);
    same(ran, [2 ** 32]);
  });

  faked("running pending timers runs them all", (ran, note) => {
    for (const ms of [100, 200]) timers.after(ms, note);
    fakes.runPending();
    same(ran, [100, 200]);
  });

  faked("running pending timers runs a debounced call that was put off", (ran, note) => {
    const call = debounce(timers, 300, note);
    call();
    fakes.advance(100);
    call();
    fakes.runPending();
    same(ran, [400]);
  });

  faked("running pending timers goes no further than the last that runs", (ran, note) => {
    timers.every(100, note);
    timers.after(1000, note).cancel();
    timers.after(2000, note).pause();
    timers.after(Infinity, note);
    fakes.runPending();
    same(ran, [100]);
  });

  faked("an error reaches whoever advances the fakes", () => {
    timers.after(1, () => {
      throw new Error("oops");
    });
    throws(() => fakes.advance(1), /oops/);
  });

  faked("a callback may advance the fakes, by a week or past its own next run", (ran) => {
    timers.after(10, () => fakes.advance(168 * HOUR));
    timers.after(20, () => ran.push("second"));
    for (const ms of [100, 100]) fakes.advance(ms);
    same(ran, ["second"]);

    const series = timers.every(10, ({ runs }) => runs === 1 && fakes.advance(15));
    fakes.advance(50);
    const before = series.runs;
    fakes.advance(100);
    equal(series.runs - before, 10);
  });

  faked("a timer left by an earlier test takes nothing from this one", (ran, note) => {
    const left = timers.after(50, note);
    fakes.uninstall();
    fakes.install();
    setTimeout(() => ran.push("mine"), 10);
    left.cancel();
    fakes.advance(100);
    same(ran, ["mine"]);
  });

  if (fakes.next) {
    faked("the next timer is the next that runs", (ran, note) => {
      const [cancelled, restarted] = [100, 150, 200].map((ms) => timers.after(ms, note));
      cancelled.cancel();
      restarted.restart(300);
      fakes.next();
      same(ran, [200]);
      fakes.next();
      same(ran, [200, 300]);
    });

    faked("a task that is waiting is not the next timer", (ran, note) => {
      timers.task(() => new Promise(() => note()), { delay: 10 });
      timers.after(50, note);
      fakes.next();
      fakes.next();
      same(ran, [10, 50]);
    });
  }

  if (fakes.count) {
    faked("the fakes count the running timers", (_ran, note) => {
      const [first] = [timers.after(10, note), timers.after(10, note), timers.every(5, note)];
      const counts = [fakes.count()];
      for (const step of [() => first.pause(), () => first.resume(), () => fakes.advance(10)]) {
        step();
        counts.push(fakes.count());
      }
      timers.cancelAll();
      same([...counts, fakes.count()], [3, 2, 3, 1, 0]);
    });
  }

  if (fakes.clear) {
    faked("clearing the fakes loses no timer", (ran, note) => {
      timers.after(10, note);
      fakes.clear();
      setTimeout(note, 15);
      timers.after(20, note);
      fakes.advance(20);
      same(ran, [10, 15, 20]);
    });
  }

  if (fakes.spy) {
    faked("a spy on the fake setTimeout changes nothing", (ran, note) => {
      const spy = fakes.spy(globalThis, "setTimeout");
      timers.after(HOUR, note);
      fakes.advance(HOUR);
      spy.mockRestore();
      same(ran, [HOUR]);
    });
  }

  if (fakes.advanceAsync) {
    faked("work that ends with its limit wins, and other work loses", async (ran) => {
      const outcome = (work) => withTimeout(timers, 100, work).catch((error) => error.name);
      outcome(timers.sleep(100).then(() => "done")).then((result) => ran.push(result));
      outcome(timers.sleep(101)).then((result) => ran.push(result));
      await fakes.advanceAsync(100);
      await fakes.advanceAsync(0);
      same(ran, ["done", "TimeoutError"]);
    });
  }

  test(`${label}: the clock never goes back, and real time works afterwards`, async () => {
    const watch = new Stopwatch(timers.clock);
    await timers.sleep(5);
    const readings = [watch.elapsed()];
    for (let round = 0; round < 2; round++) {
      fakes.install();
      readings.push(watch.elapsed());
      fakes.advance(HOUR);
      readings.push(watch.elapsed());
      fakes.uninstall();
      readings.push(watch.elapsed());
    }
    same(
      readings,
      readings.toSorted((a, b) => a - b),
    );
    equal(Math.round(watch.elapsed() / HOUR), 2);
    const start = performance.now();
    await timers.sleep(20);
    ok(performance.now() - start >= 19.9);
  });

  if (!fakes.startsAtDate) {
    test(`${label}: time that passed before the first reading counts once`, () => {
      const watch = new Stopwatch(timers.clock);
      fakes.install();
      fakes.advance(1000 * HOUR);
      const hours = Math.round(watch.elapsed() / HOUR);
      fakes.uninstall();
      equal(hours, 1000);
    });
  }

  test(`${label}: a timer that is left running under fakes runs in real time`, async () => {
    fakes.install();
    const sleep = timers.sleep(30);
    const dropped = timers.after(20, () => {});
    fakes.uninstall();
    equal(await sleep, undefined);
    equal(dropped.state, "done");
  });
};
