// A lack of memory cuts a wake short at whatever step it has reached. No timer may suffer more than a delay.
import { espruinoEngines, NO_ESPRUINO, readModules, runOnEspruinoModel } from "@tickwork/devices/espruino";
import { beforeEach, describe, expect, test } from "vitest";

/** `begin` starts one of each kind of timer. Once all have ended, `outcome()` must be `RIGHT`. */
const TIMERS = `
  var timers, runs, errors;
  function begin() {
    runs = [0, 0, 0, 0, 0, 0];
    errors = [];
    timers = require("tickwork").createScheduler({ onError: function (error) { errors.push(error.message); } });
    timers.every(20, function () { runs[0]++; }, { count: 3 });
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

const outcomes = (lines) => lines.flatMap((line) => line.match(/^outcome (.*)/)?.[1] ?? []);

describe.each(await espruinoEngines())("on $name", ({ run, isModel }) => {
  beforeEach(({ skip }) => skip(!run, NO_ESPRUINO));

  test("timers go on after a wake is cut short in any one of its calls", async () => {
    // A lack of stack stops the interpreter as a lack of memory does. The model stops a callback that takes long.
    const program = `
      var callsToCut = 0, cuts = 0;
      function crash() { ${isModel ? "for (;;);" : "crash();"} }
      function cutting(original) {
        return function () {
          if (!--callsToCut) { cuts++; crash(); }
          return original.apply(this, arguments);
        };
      }
      global.getTime = cutting(getTime);
      Math.floor = cutting(Math.floor);
      Array.prototype.splice = cutting([].splice);
      ${TIMERS}
      (function round(call) {
        begin();
        callsToCut = call;
        var polls = 0, poll = function () {
          if (outcome() !== "${RIGHT}" && ++polls < 100) return setTimeout(poll, 50);
          callsToCut = 0;
          setTimeout(function () {
            print("outcome", outcome());
            if (cuts === call) round(call + 1);
          }, 110);
        };
        setTimeout(poll, 100);
      })(1);`;
    const lines = await (isModel
      ? runOnEspruinoModel(program, readModules(), 250)
      : run(program, readModules()));
    expect(outcomes(lines).length).toBeGreaterThan(50);
    expect(new Set(outcomes(lines))).toEqual(new Set([RIGHT]));
  });

  if (isModel) return;

  test("timers go on after memory has really been short", async ({ skip }) => {
    const grows = `
      var total = process.memory().total;
      setTimeout("new Uint8Array(1e6)", 0);
      setTimeout("print(process.memory().total > total)", 10);`;
    skip((await run(grows, [])).includes("true"), "this interpreter has no fixed amount of memory");
    const found = [];
    for (let free = 20; free < 160; free += 3) {
      const program = `${TIMERS}
        var ballast = [], step = 0;
        setInterval(function () {
          if (++step === 1) {
            begin();
            ballast.push(new Uint8Array((process.memory().free - 600) * process.memory().blocksize));
            for (var spare = process.memory().free - ${free}; spare-- > 0; ) ballast.push(0);
          }
          if (step === 4) ballast = undefined;
          if (step > 4 && (outcome() === "${RIGHT}" || step > 100)) print("outcome", outcome()), quit();
        }, 100);`;
      // The Linux build crashes if memory runs out just as it names a function's parameter.
      const lines = await run(program, readModules()).catch((error) => {
        expect(error.message).toContain("SIGSEGV");
      });
      if (lines) found.push(outcomes(lines).join());
    }
    expect(found.length).toBeGreaterThan(35);
    expect(new Set(found)).toEqual(new Set([RIGHT]));
  });
});
