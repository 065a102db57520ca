import { espruinoEngines, NO_ESPRUINO, readModules, runOnEspruinoModel } from "@tickwork/devices/espruino";
import { beforeEach, describe, expect, test } from "vitest";

const START = `
  var tickwork = require("tickwork"), timers = tickwork.timers, log = [];
  function report(value) { print("result " + JSON.stringify(value)); quit(); }
  function nothing() {}`;

describe.each(await espruinoEngines())("on $name", ({ run, isModel }) => {
  beforeEach(({ skip }) => skip(!run, NO_ESPRUINO));

  async function result(program, runner = run) {
    const lines = await runner(START + program, readModules());
    const line = lines.find((text) => text.startsWith("result "));
    expect(line, lines.join("\n")).toBeDefined();
    return JSON.parse(line.slice("result ".length));
  }

  describe("after a callback is cut short", () => {
    // Neither runs a `catch` or `finally`: the model is interrupted, and the interpreter runs out of stack.
    const crash = `function crash() { ${isModel ? "for (;;);" : "crash();"} }`;
    const afterCrash = (program) =>
      result(crash + program, isModel ? (...given) => runOnEspruinoModel(...given, 1000) : run);

    test("timers due in that pass and later go on, and onError hears of it", async () => {
      const outcome = await afterCrash(`
        timers = tickwork.createScheduler({ onError: function (error, timer) { log.push(error.message, timer === once); } });
        var at = timers.now() + 20, once = timers.at(at, crash);
        timers.at(at, function () { log.push("same pass"); });
        timers.every(20, function (timer) { if (timer.runs === 3) report([log, once.state, timers.size]); });`);
      expect(outcome).toEqual([["a timer's callback was interrupted", true, "same pass"], "done", 1]);
    });

    test("a wake that is cut short before it has done anything comes again", async () => {
      const runs = await afterCrash(`
        var hostTime = getTime, failures = 2;
        var slow = timers.every(40, nothing), fast = timers.every(20, function () {
          if (slow.runs === 2) report([fast.state, slow.state]);
        });
        global.getTime = function () { if (failures-- > 0) crash(); return hostTime(); };`);
      expect(runs).toEqual(["running", "running"]);
    });

    test("one that had cancelled itself runs again after a restart", async () => {
      const runs = await afterCrash(`
        timers = tickwork.createScheduler({ onError: function (error, timer) { timer.restart(1); } });
        timers.every(10, function (timer) {
          if (timer.runs === 2) return report(timer.runs);
          timer.cancel();
          crash();
        });`);
      expect(runs).toBe(2);
    });

    test("a series is cancelled, as the host's is, and can be restarted", async () => {
      const state = await afterCrash(`
        var series = timers.every(10, function (timer) { if (timer.runs === 1) crash(); else report(log); });
        setTimeout(function wait() {
          if (series.state === "running") return setTimeout(wait, 10);
          log.push(series.state, timers.size);
          series.restart();
        }, 10);`);
      expect(state).toEqual(["cancelled", 0]);
    });

    test("an onError that is cut short too is not asked again", async () => {
      const calls = await afterCrash(`
        timers = tickwork.createScheduler({ onError: function () { log.push("onError"); crash(); } });
        timers.after(0, crash);
        timers.every(10, function (timer) { if (timer.runs === 3) report(log); });`);
      expect(calls).toEqual(["onError"]);
    });

    test("a run that fire() began ends by its next deadline", async () => {
      const state = await afterCrash(`
        var fired = timers.after(200, crash);
        setTimeout(function () { fired.fire(); }, 0);
        timers.every(10, function () { if (fired.state !== "running") report(fired.state); });`);
      expect(state).toBe("done");
    });

    test("a scheduler that is ticked by hand goes on", async () => {
      const runs = await afterCrash(`
        timers = new tickwork.Scheduler({ micros: tickwork.clock.micros }, { onError: nothing });
        timers.after(0, crash);
        timers.after(1, function (timer) { report(timer.runs); });
        setTimeout(function loop() { setTimeout(loop, 5); timers.tick(); }, 5);`);
      expect(runs).toBe(1);
    });
  });

  describe.each(["clearInterval", "clearTimeout"])("after a bare %s()", (clear) => {
    test.each([10, 100])("a new timer of %d ms runs, and the older one again", async (ms) => {
      const order = await result(`
        function note(timer) { if (log.push(timer.runs) === 2) report(log); }
        timers.after(50, note);
        ${clear}();
        timers.after(${ms}, note);`);
      expect(order).toEqual([1, 1]);
    });

    test.each(["old.cancel()", "old.restart()", "timers.after(1, nothing)", "timers.close()"])(
      "%s spares the stranger who has the id",
      async (call) => {
        const outcome = await result(`
          var old = timers.after(50, nothing);
          ${clear}();
          setTimeout(function () { report("spared"); }, 100);
          ${call};`);
        expect(outcome).toBe("spared");
      },
    );
  });
});
