// A lack of memory cuts a wake short at whatever step it has reached. No timer may suffer more than a delay.
import { espruinoEngines, NO_ESPRUINO, readModules, runOnEspruinoModel } from "@tickwork/devices/espruino";
import { beforeEach, describe, expect, test } from "vitest";

/** `begin` starts one of each kind of timer. Once all have ended, `outcome()` must be `RIGHT`. */
const TIMERS = `
  var timers, runs, errors, series;
  function begin() {
    runs = [0, 0, 0, 0, 0, 0];
    errors = [];
    timers = require("tickwork").createScheduler({ onError: function (error) { errors.push(error.message); } });
    series = timers.every(20, function () { runs[0]++; }, { count: 3 });
    timers.every(20, function () { runs[1]++; }, { count: 2, missed: "burst" });
    timers.after(30, function () { runs[2]++; });
    var resumed = timers.after(30, function () { runs[3]++; });
    resumed.pause();
    resumed.resume();
    timers.task(function () { if (++runs[4] < 3) return 15; }, { delay: 20 });
    timers.sleep(50).then(function () { runs[5]++; });
  }
  function outcome() { return runs.join(" ") + ", " + timers.size + " left" + errors.join(); }`;
const RIGHT = "3 2 1 1 3 1, 0 left";

/** Cuts short the next move between leaving the queue and joining it, and runs `meddle` before the retry. */
const cutNextMove = (meddle) => `
  var splice = [].splice, cuts = 0;
  Array.prototype.splice = function (index, count) {
    if (count || cuts) return splice.apply(this, arguments);
    cuts++;
    setTimeout(function () { ${meddle} }, 0);
    crash();
  };`;

const outcomes = (lines) => lines.flatMap((line) => line.match(/^outcome (.*)/)?.[1] ?? []);

describe.each(await espruinoEngines())("on $name", ({ run, isModel }) => {
  beforeEach(({ skip }) => skip(!run, NO_ESPRUINO));

  // A lack of stack stops the interpreter as a lack of memory does. The model stops a callback that takes long.
  async function outcomesWithCrash(program) {
    const whole = `function crash() { ${isModel ? "for (;;);" : "crash();"} } ${program}`;
    return outcomes(
      await (isModel ? runOnEspruinoModel(whole, readModules(), 250) : run(whole, readModules())),
    );
  }

  test.for([
    ["nothing else", ""],
    ["a new timer", "timers.after(5, function () {});"],
    ["a pause and resume", "series.pause(); series.resume();"],
  ])("timers go on after a wake is cut short at any step, with %s before the retry", async ([, meddle]) => {
    const found = await outcomesWithCrash(`
      var stepsToCut = 0, cuts = 0, splice = [].splice;
      function meddle() { ${meddle} }
      function step(damage) {
        if (--stepsToCut) return;
        cuts++;
        if (damage) damage();
        setTimeout(meddle, 0);
        crash();
      }
      function cutting(original) {
        return function () { step(); return original.apply(this, arguments); };
      }
      global.getTime = cutting(getTime);
      Math.floor = cutting(Math.floor);
      Array.prototype.splice = cutting(function (index, count) {
        var list = this, removed = splice.apply(list, arguments);
        // With no memory for the new entry, the interpreter leaves a hole.
        step(function () { if (!count) delete list[index]; });
        return removed;
      });
      ${TIMERS}
      (function round(cutAt) {
        begin();
        stepsToCut = cutAt;
        var polls = 0, poll = function () {
          if (outcome() !== "${RIGHT}" && ++polls < 100) return setTimeout(poll, 50);
          stepsToCut = 0;
          setTimeout(function () {
            print("outcome", outcome());
            if (cuts === cutAt) round(cutAt + 1);
          }, 110);
        };
        setTimeout(poll, 100);
      })(1);`);
    expect(found.length).toBeGreaterThan(50);
    expect(new Set(found)).toEqual(new Set([RIGHT]));
  });

  test("a timeout that was set just as memory ran out makes no timer early", async () => {
    const found = await outcomesWithCrash(`
      var original = setTimeout, cuts = 0, timers = require("tickwork").timers, start = getTime();
      var series = timers.every(400, function () {});
      timers.after(2000, function () {
        series.cancel();
        print("outcome", cuts, getTime() - start > 1.999 ? "on time" : "early");
      });
      global.setTimeout = function (callback, ms) {
        var id = original(callback, ms);
        if (ms > 100 && ms <= 400 && !cuts) { cuts++; crash(); }
        return id;
      };`);
    expect(found).toEqual(["1 on time"]);
  });

  test("a run that is put off still tells of the periods that it missed", async () => {
    const found = await outcomesWithCrash(`
      var splice = [].splice, timers = require("tickwork").timers, start = timers.now(), cuts = 0, missed = 0;
      timers.every(200, function (timer) {
        missed += timer.missed;
        if (timer.runs < 3) return;
        timer.cancel();
        print("outcome", cuts, missed > 0, Math.floor((timer.due - start) / 200) - missed);
      });
      Array.prototype.splice = function () {
        if (!cuts) { cuts++; crash(); }
        return splice.apply(this, arguments);
      };
      while (timers.now() < start + 420);`);
    expect(found).toEqual(["1 true 3"]);
  });

  test("cancelAll reaches a timer whose move was cut short", async () => {
    const found = await outcomesWithCrash(`
      var timers = require("tickwork").timers;
      var first = timers.every(50, function () {}), second = timers.every(50, function () {});
      ${cutNextMove('timers.cancelAll(); print("outcome", first.state, second.state, timers.size); quit();')}`);
    expect(found).toEqual(["cancelled cancelled 0"]);
  });

  test("a restart before the retry leaves the queue in order", async () => {
    const found = await outcomesWithCrash(`
      var timers = require("tickwork").timers;
      function nothing() {}
      timers.every(60000, nothing, { delay: 200 });
      timers.after(500, nothing);
      timers.after(550, nothing);
      var watchdog = timers.after(600, nothing);
      timers.after(650, function () { print("outcome", cuts, "ran"); quit(); });
      setTimeout(quit, 10000);
      ${cutNextMove("watchdog.restart(120000); timers.after(30000, nothing);")}`);
    expect(found).toEqual(["1 ran"]);
  });

  test.for([
    ["is paused and resumed", "60000", "task.pause(); task.resume();"],
    [
      "gave a promise",
      "{ then: function (resolve) { setTimeout(function () { resolve(60000); }, 20); } }",
      "timers.after(10, function () {});",
    ],
  ])("a task whose planning is cut short, and that %s, keeps its wait", async ([, result, meddle]) => {
    const found = await outcomesWithCrash(`
      var floor = Math.floor, timers = require("tickwork").timers, cuts = 0;
      var task = timers.task(function () { return ${result}; }), isShort = true;
      Math.floor = function (value) {
        if (value < 6e7 || !isShort) return floor(value);
        if (!cuts++) {
          setTimeout(function () { isShort = false; ${meddle} }, 50);
          setTimeout(function () { print("outcome", task.runs, task.remaining() > 30000); quit(); }, 1000);
        }
        crash();
      };`);
    expect(found).toEqual(["1 true"]);
  });

  test("a task whose planning is cut short as its promise settles holds up no other timer", async () => {
    const found = await outcomesWithCrash(`
      var min = Math.min, cuts = 0, settle;
      var timers = require("tickwork").createScheduler({ tolerance: 1, onError: function () {} });
      var task = timers.task(function () { return { then: function (resolve) { settle = resolve; } }; });
      // In the same pass, the task is still first in the queue. With a tolerance, its planning calls Math.min.
      timers.after(0, function () {
        Math.min = function () { Math.min = min; cuts++; crash(); };
        settle(60000);
      });
      timers.after(1000, function () { print("outcome", cuts, task.runs, task.remaining() > 30000); quit(); });
      setTimeout(quit, 10000);`);
    expect(found).toEqual(["1 1 true"]);
  });

  test("a rejection whose report is cut short counts as an interruption", async () => {
    const found = await outcomesWithCrash(`
      var timers = require("tickwork").createScheduler({
        onError: function (error) {
          if (error === "rejected") crash();
          print("outcome", series.state + ",", error.message);
          quit();
        },
      });
      var series = timers.every(500, function () {
        return { then: function (resolve, reject) { setTimeout(function () { reject("rejected"); }, 0); } };
      });
      setTimeout(quit, 10000);`);
    expect(found).toEqual(["cancelled, a timer's callback was interrupted"]);
  });

  if (isModel) return;

  /** Runs `program(free)` for each number of free JsVars from `least` to `most`. */
  async function outcomesWithLittleMemory(skip, least, most, program) {
    const grows = `
      var total = process.memory().total;
      setTimeout("new Uint8Array(1e6)", 0);
      setTimeout("print(process.memory().total > total)", 10);`;
    skip((await run(grows, [])).includes("true"), "this interpreter has no fixed amount of memory");
    const found = [];
    for (let free = least; free <= most; free++) {
      const fill = `
        ballast.push(new Uint8Array((process.memory().free - 600) * process.memory().blocksize));
        for (excess = process.memory().free - ${free}; excess > 0; excess--) ballast.push(0);`;
      // The Linux build crashes if memory runs out just as it names a function's parameter.
      const lines = await run(`var ballast = [], excess = 0; ${program(fill)}`, readModules()).catch(
        (error) => {
          expect(error.message).toContain("SIGSEGV");
        },
      );
      if (lines) found.push(outcomes(lines).join());
    }
    expect(found.length).toBeGreaterThan((most - least) * 0.75);
    return new Set(found);
  }

  test("timers go on after memory has really been short", { timeout: 900_000 }, async ({ skip }) => {
    const program = (fill) => `${TIMERS}
      var step = 0;
      setInterval(function () {
        if (++step === 1) { begin(); ${fill} }
        if (step === 4) ballast = undefined;
        if (step > 4 && (outcome() === "${RIGHT}" || step > 100)) print("outcome", outcome()), quit();
      }, 100);`;
    expect(await outcomesWithLittleMemory(skip, 20, 160, program)).toEqual(new Set([RIGHT]));
  });

  test("a task that takes the last of the memory goes on, or is reported", async ({ skip }) => {
    const program = (fill) => `
      var error = "no error", timers = require("tickwork").createScheduler({ onError: function (e) { error = e.message; } });
      var task = timers.task(function () { ${fill} return 60000; });
      setTimeout(function () {
        ballast = undefined;
        setTimeout(function () { print("outcome", task.state + ",", error); quit(); }, 300);
      }, 300);`;
    expect(await outcomesWithLittleMemory(skip, 5, 30, program)).toEqual(
      new Set(["running, no error", "cancelled, a timer's callback was interrupted"]),
    );
  });
});
