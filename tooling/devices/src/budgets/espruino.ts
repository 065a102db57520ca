import { readFileSync } from "node:fs";
import { join } from "node:path";
import { neededBy, readModules } from "../espruino";
import { root } from "../paths";
import { type Budget, costRatios, FEW, MANY, RUNS, WARM_UP_RUNS } from "./budget";
import { cacheModules, measure } from "./espruino-program";

const ROUNDS = 7;

/** The sizes of the built modules, which take no engine. */
export function espruinoSizes(): Budget[] {
  const sizes = neededBy('require("tickwork")', readModules()).map(({ code }) => code.length);
  return [
    { what: "bytes in the scheduler module", measured: sizes.at(-1) as number, limit: 12_288 },
    { what: "bytes with the modules it requires", measured: sizes.reduce((a, b) => a + b), limit: undefined },
  ];
}

/** JsVars for the loaded scheduler and for each timer. */
export async function espruinoMemory(): Promise<Budget[]> {
  const [bytes, loaded] = await measure<[number, number]>(`
    var before = used();
    before = used();
    require("tickwork");
    report([process.memory().blocksize, used() - before]);`);
  const whole = await measure<number>(`
    var before = used();
    before = used();
    (function (timers) {
      timers.task(function () { return Promise.reject(); }, { ref: false }).fire();
      timers.after(0, function () { timers.tick(); }).pause();
      timers.task(function () {}).fire();
      timers.tick();
      timers.cancelAll();
    })(require("tickwork").createScheduler({ onError: function () {} }));
    setTimeout("report(used() - before)", 10);`);
  const cached = await measure<number>(`
    var before = used();
    before = used();
    ${cacheModules('require("tickwork")')}
    report(require("tickwork").timers && used() - before);`);
  // Every timer has run once, and so has all the fields and links that it will have.
  const perTimer = (create: string): Promise<number> =>
    measure(`
      var now = 5e9, timers = new (require("tickwork").Scheduler)({ micros: function () { return ++now; } });
      var f = function () {}, i = 0, count = 25, readings = new Uint32Array(2);
      function add() { for (i = 0; i < count; i++) ${create}; now += 17000; timers.tick(); return used(); }
      readings[0] = add();
      readings[1] = add();
      report((readings[1] - readings[0]) / count);`);
  return [
    { what: "bytes in a JsVar of this build", measured: bytes, limit: undefined },
    { what: "JsVars for the scheduler and the modules it requires", measured: loaded, limit: 415 },
    { what: "JsVars for the same with all that they load on first use", measured: whole, limit: undefined },
    { what: "JsVars for the same through Modules.addCached", measured: cached, limit: undefined },
    {
      what: "JsVars for the example, once it has paused and resumed",
      measured: await exampleMemory(),
      limit: 600,
    },
    {
      what: "JsVars for a one-shot",
      measured: await perTimer("timers.after(60000, f).restart()"),
      limit: 10,
    },
    { what: "JsVars for a series", measured: await perTimer("timers.every(1000 / 60, f)"), limit: 14 },
    {
      what: "JsVars for a series with a count",
      measured: await perTimer("timers.every(1000 / 60, f, { count: 9 })"),
      limit: undefined,
    },
  ];
}

/** The example runs from RAM, on mock pins, so the interpreter's record of its watch is not counted. */
function exampleMemory(): Promise<number> {
  const example = readFileSync(join(root, "packages/espruino/examples/blink.js"), "utf8");
  // The comment names the module, so that it is stored.
  return measure(`
    // require("tickwork")
    function nothing() {}
    var LED1 = { write: nothing, reset: nothing }, BTN1 = 0, before;
    var source = ${JSON.stringify(example.replace("10000", "700").replaceAll("print(", "String("))};
    global.setWatch = nothing;
    function start() { before = used(); before = used(); setTimeout(source, 0); setTimeout(press, 1000); }
    function press() { onPress(); setTimeout(end, 100); }
    function end() { report(used() - before); }
    setTimeout(start, 0);`);
}

/** The least time of several rounds, which leaves out most of a busy machine's noise. */
export async function espruinoCosts(): Promise<Budget[]> {
  const costs = await measure<Record<string, [number, number]>>(`
    ${cacheModules('require("tickwork")')}
    var Scheduler = require("tickwork").Scheduler, operations = require("workload").operations;
    var loads = [operations(Scheduler, ${FEW}), operations(Scheduler, ${MANY})], costs = {};
    for (var round = 0; round < ${ROUNDS}; round++) {
      for (var name in loads[0]) {
        costs[name] = loads.map(function (load, index) {
          var start = getTime();
          load[name]();
          return Math.min(getTime() - start, round ? costs[name][index] : Infinity);
        });
      }
    }
    report(costs);`);
  return costRatios(costs, "time");
}

export async function espruinoGrowth(): Promise<Budget[]> {
  const growth = await measure<number>(`
    ${cacheModules('require("tickwork")')}
    var readings = new Uint32Array(2);
    require("workload").churn(require("tickwork").timers, ${WARM_UP_RUNS}, ${WARM_UP_RUNS + RUNS}, function (isLast) {
      readings[+isLast] = used();
      if (isLast) report(readings[1] - readings[0]);
    });`);
  return [{ what: `JsVars gained over ${RUNS} runs`, measured: growth, limit: 0 }];
}
