import { espruinoEngines, NO_ESPRUINO, readModules } from "@tickwork/devices/espruino";
import { beforeEach, describe, expect, test } from "vitest";

const YEAR = 365 * 86400;
const STEPS = [
  ["an hour back", -3600],
  ["an hour on", 3600],
  ["fifty years on", 50 * YEAR],
];

// `step` stands in for setTime, which does nothing on the Linux build, and `trueMs` sees through it.
// The timer functions are wrapped too, to count the timeouts that the driver holds and its stale clears.
const PRELUDE = `
  var hostTime = getTime, hostSet = setTimeout, hostClear = clearTimeout;
  var offset = 0, origin, held = [], wakes = 0, staleClears = 0, log = [];
  global.getTime = function () { return hostTime() + offset; };
  global.setTimeout = function (callback, ms) {
    var id = hostSet(function () { held.splice(held.indexOf(id), 1); wakes++; callback(); }, ms);
    held.push(id);
    return id;
  };
  global.clearTimeout = function (id) {
    if (held.indexOf(id) < 0) staleClears++;
    else held.splice(held.indexOf(id), 1);
    hostClear(id);
  };
  function step(seconds) { offset += seconds; }
  function trueMs() { return (hostTime() - origin) * 1000; }
  function report(value) { print(JSON.stringify(value)); }
  var timers = require("tickwork").timers, clock = require("tickwork-clock").clock;
  var Stopwatch = require("tickwork-polled").Stopwatch;
  origin = hostTime();
`;

const STAND_INS = `(function (set, clear) {
  global.setTimeout = function (callback, ms) { return -set(callback, ms); };
  global.clearTimeout = function (id) { clear(-id); };
})(setTimeout, clearTimeout);`;

describe.each(await espruinoEngines())("on $name", ({ run, isModel }) => {
  beforeEach(({ skip }) => skip(!run, NO_ESPRUINO));

  const result = async (program, before = "") => {
    const lines = await run(before + PRELUDE + program, readModules());
    expect(lines).toHaveLength(1);
    return JSON.parse(lines[0]);
  };
  /** Only virtual time allows a tight upper bound. */
  const expectAbout = (actual, ms) => {
    expect(actual).toBeGreaterThan(ms - 3);
    expect(actual).toBeLessThan(ms + (isModel ? 3 : 60_000));
  };

  describe.each(STEPS)("when setTime steps %s", (_, seconds) => {
    test("a pending timer keeps its deadline", async () => {
      const [ranAt, now] = await result(`
        hostSet(function () { step(${seconds}); }, 100);
        timers.after(300, function () { report([trueMs(), timers.now()]); });`);
      expectAbout(ranAt, 300);
      expectAbout(now, 300);
    });

    test("so does one that is set just after the step, in the midst of a sleep", async () => {
      const times = await result(`
        function note() { if (log.push(trueMs()) === 2) report(log); }
        timers.after(400, note);
        hostSet(function () { step(${seconds}); timers.after(100, note); }, 200);`);
      expectAbout(times[0], 300);
      expectAbout(times[1], 400);
    });

    test("so does one on stand-ins for the host's timers, which leave no record", async () => {
      const program = `
        hostSet(function () { step(${seconds}); }, 100);
        timers.after(300, function () { report([trueMs(), timers.now()]); });`;
      for (const ms of await result(program, STAND_INS)) expectAbout(ms, 300);
    });

    test("fromTime puts a stamp on the scale of now()", async () => {
      const [before, stamped, after, future] = await result(`
        timers.after(200, function () {});
        hostSet(function () {
          step(${seconds});
          var before = timers.now(), stamp = getTime(), after = timers.now();
          hostSet(function () {
            report([before, clock.fromTime(stamp), after, clock.fromTime(stamp + 1e5) - timers.now()]);
          }, 20);
        }, 100);`);
      expect(stamped).toBeGreaterThan(before - 0.001);
      expect(stamped).toBeLessThan(after + 0.001);
      expect(future).toBeLessThanOrEqual(0);
    });

    test("elapsed time neither falls nor leaps", async () => {
      const [before, after, end] = await result(`
        var watch = new Stopwatch(clock);
        hostSet(function () { log.push(watch.elapsed()); step(${seconds}); log.push(watch.elapsed()); }, 100);
        timers.after(300, function () { report(log.concat(watch.elapsed())); });`);
      expect(after).toBe(before);
      expectAbout(end, 300);
    });

    test.each([
      ["the only timer", ""],
      ["the first of two", "timers.after(9000, report);"],
    ])("nor does it when %s is cancelled before the next reading", async (_, other) => {
      const elapsed = await result(`
        var watch = new Stopwatch(clock), first = timers.after(5000, report);
        ${other}
        hostSet(function () { step(${seconds}); first.cancel(); report(watch.elapsed()); quit(); }, 200);`);
      expectAbout(elapsed, 200);
    });

    test("a series that sets the time itself goes on", async () => {
      const ranAt = await result(`
        timers.every(100, function (timer) {
          if (timer.runs === 1) step(${seconds});
          if (timer.runs === 3) report(trueMs());
        }, { count: 3 });`);
      expectAbout(ranAt, 300);
    });
  });

  test.each([-3600, 50 * YEAR])("with no timer running, a step of %d s is left out", async (s) => {
    expect(await result(`var before = clock.micros(); step(${s}); report(clock.micros() - before);`)).toBe(0);
  });

  test("holds one timeout while a timer runs, and none while idle", async () => {
    const counts = await result(`
      log.push(held.length);
      var a = timers.after(5000, report), b = timers.every(9000, report);
      log.push(held.length);
      a.cancel();
      b.pause();
      log.push(held.length);
      timers.after(Infinity, report);
      log.push(held.length);
      timers.after(1, function () { hostSet(function () { report(log.concat(held.length)); }, 0); });`);
    expect(counts).toEqual([0, 1, 0, 0, 0]);
  });

  test("never clears an id that has gone to a stranger", async () => {
    const stale = await result(`
      timers.after(1, function () {
        hostSet(function () {
          hostSet(function () { report(staleClears); }, 30);
          timers.after(500, report).cancel();
          timers.close();
        }, 0);
      });`);
    expect(stale).toBe(0);
  });

  test("two copies of the modules each keep their own time", async () => {
    const [waited, lead] = await result(`
      timers.now();
      hostSet(function () {
        ["tickwork-clock", "tickwork"].forEach(function (name) { Modules.addCached(name, require("Storage").read(name)); });
        var app = require("tickwork").timers, start = trueMs(), appStart = app.now();
        timers.every(60000, report);
        app.after(1500, function () { report([trueMs() - start, app.now() - appStart - trueMs() + start]); quit(); });
        hostSet(function () { app.now(); }, 1200);
      }, 1000);`);
    expectAbout(waited, 1500);
    expect(lead).toBeLessThan(3);
  });

  test("a throw reaches the host, and the series goes on", async () => {
    const program = `require("tickwork").timers.every(5, function (timer) {
      if (timer.runs === 1) throw new Error("first run");
      print("second run");
    }, { count: 2 });`;
    const lines = await run(program, readModules());
    expect(lines[0]).toMatch(/^Uncaught.*first run/);
    expect(lines.at(-1)).toBe("second run");
  });

  test("setMaxSleep and fromTime refuse what is not a time", async () => {
    const errors = await result(`
      [0, NaN, "1"].forEach(function (ms) { try { clock.setMaxSleep(ms); } catch (e) { log.push(e.type); } });
      [NaN, undefined].forEach(function (s) { try { clock.fromTime(s); } catch (e) { log.push(e.type); } });
      report(log);`);
    expect(errors).toEqual(["RangeError", "RangeError", "TypeError", "RangeError", "TypeError"]);
  });

  test("a wait takes one wake, wherever its deadline has been", async () => {
    const woken = await result(`
      timers.after(500, report).cancel();
      var timer = timers.after(1000, function () { report(wakes); });
      timer.restart(${isModel ? 86_400_000 : 2500});`);
    // A timeout may come a tick early.
    expect(woken).toBeLessThanOrEqual(isModel ? 2 : 1);
  });

  // These take minutes to days of the board's time.
  if (!isModel) return;

  test.each([-YEAR, -60, -30.5, -6, -1.5, -0.9, -0.2, 0.2, 0.9, 1.5, 4.9, 7.1, 20, 60, YEAR])(
    "a step of %d s moves no deadline beyond the stated bound, whenever it comes",
    async (seconds) => {
      for (const at of [1, 700, 1999, 31_000]) {
        // The short delay replaces the pending timeout, and the long one leaves it.
        for (const delay of [10, 40_000]) {
          const errors = await result(`
            function expectAt(ms) { return function () { if (log.push(trueMs() - ms) === 2) report(log); }; }
            timers.after(60000, expectAt(60000));
            hostSet(function () { step(${seconds}); timers.after(${delay}, expectAt(${at + delay})); }, ${at});`);
          for (const error of errors) expect(Math.abs(error)).toBeLessThan(1003);
        }
      }
    },
  );

  test("timeouts that come a tick early do not make the clock gain", async () => {
    const lead = await result(`
      var start = trueMs() - timers.now();
      timers.every(33.3, function (timer) {
        if (timer.runs === 3000) report(timers.now() + start - trueMs());
      }, { count: 3000 });`);
    expect(Math.abs(lead)).toBeLessThan(0.1);
  });

  test("a callback that blocks for seconds is a stall, not a step", async () => {
    const missed = await result(`
      timers.every(1000, function (timer) {
        if (timer.runs === 1) while (trueMs() < 7500);
        else report(timer.missed);
      }, { count: 2 });`);
    expect(missed).toBe(5);
  });

  test("a block of minutes is a stall too", async () => {
    const missed = await result(`
      timers.every(10000, function (timer) {
        if (timer.runs === 1) while (trueMs() < 125000);
        else report(timer.missed);
      }, { count: 2 });`);
    expect(missed).toBe(10);
  });

  test("a step is judged by another scheduler's timeout once the latest is cleared", async () => {
    const ranAt = await result(`
      timers.after(100000, function () {});
      require("tickwork").createScheduler().after(5, report).cancel();
      hostSet(function () { step(-59.5); timers.at(70000, function () { report(trueMs()); }); }, 60000);`);
    expectAbout(ranAt, 70_000);
  });

  test("on stand-ins for the host's timers, the clock goes on after the last timer", async () => {
    const program = `timers.after(10, function () {}); hostSet(function () { report(timers.now()); }, 60000);`;
    expectAbout(await result(program, STAND_INS), 60_000);
  });

  test("setMaxSleep bounds a sleep", async () => {
    const [woken, ranAt] = await result(`
      clock.setMaxSleep(3600000);
      timers.after(86400000, function () { report([wakes, trueMs()]); });`);
    expect([24, 25]).toContain(woken);
    expectAbout(ranAt, 86_400_000);
  });
});
