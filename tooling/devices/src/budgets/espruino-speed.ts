// Tickwork's time over that of the interpreter's own way, in one run. Each is the least of many short rounds, which
// leaves out most of a busy machine's noise. The limits catch a step back: the aims, which docs/espruino.md gives
// beside the figures, are lower.
import type { Budget } from "./budget";
import { cacheModules, measure } from "./espruino-program";

const ROUNDS = 100;
const CALLS_IN_A_ROUND = 25;
const RUNS_IN_A_ROUND = 10;

const SET_UP = `
  var timers = require("tickwork").timers, clock = require("tickwork-clock").clock;
  var interval = new (require("tickwork-polled").Interval)(clock, 1e9);
  var countdown = new (require("tickwork-polled").Countdown)(clock, 1e9);
  var resting = new (require("tickwork-signals").OnDelay)(clock, 1e9);
  var timing = new (require("tickwork-signals").OnDelay)(clock, 1e9);
  var last = getTime(), period = 1e6, least = {};
  function nothing() {}
  function keep(name, seconds) { if (!(least[name] < seconds)) least[name] = seconds; }`;

const SET = "timers.after(1000, nothing).cancel()";
const BUILT_IN_SET = "clearTimeout(setTimeout(nothing, 1000))";
const BY_HAND = "getTime() - last >= period";

/** Each call, the built-in way, and the most times that it may take of that. */
const CALLS: [call: string, builtIn: string, limit: number][] = [
  [SET, BUILT_IN_SET, 32],
  ["interval.poll()", BY_HAND, 6.5],
  ["countdown.expired()", BY_HAND, 6.5],
  ["resting.update(false)", BY_HAND, 5],
  ["timing.update(true)", BY_HAND, 8],
];

/** It is written out, so that no loop's time is counted with it. */
const timeCall = (call: string, name: string = call): string => `
  start = getTime(); ${`${call};`.repeat(CALLS_IN_A_ROUND)} keep("${name}", getTime() - start);`;

// Each callback waits until the next run is due, so the time between two callbacks is all that a run takes.
const ROUNDS_OF_ALL = `
  function timeSeries(name, begin, stop, done) {
    var runs = 0, total = 0, end, handle = begin(function () {
      var now = getTime();
      if (runs++) total += now - end;
      if (runs > ${RUNS_IN_A_ROUND}) return keep(name, total), stop(handle), void setTimeout(done, 0);
      while (getTime() < start + (runs + 1.125) / 500);
      end = getTime();
    }), start = getTime();
  }
  function round(left) {
    if (!left) return report(least);
    var start;
    ${[BUILT_IN_SET, BY_HAND, ...CALLS.map(([call]) => call)].map((call) => timeCall(call)).join("")}
    var sooner = timers.after(900, nothing);
    ${timeCall(SET, "behind")}
    sooner.cancel();
    timeSeries("setInterval", function (f) { return setInterval(f, 2); }, clearInterval, function () {
      timeSeries("every", function (f) { return timers.every(2, f); }, function (t) { t.cancel(); }, function () {
        round(left - 1);
      });
    });
  }
  round(${ROUNDS});`;

export async function espruinoSpeed(): Promise<Budget[]> {
  const least = await measure<Record<string, number>>(cacheModules(SET_UP) + SET_UP + ROUNDS_OF_ALL);
  const ratio = (own: string, builtIn: string): number => (least[own] as number) / (least[builtIn] as number);
  return [
    {
      what: "time for a run of a series, over setInterval's",
      measured: ratio("every", "setInterval"),
      limit: 25,
    },
    {
      what: "time for a set and cancel behind a sooner timer, over the built-in's",
      measured: ratio("behind", BUILT_IN_SET),
      limit: 25,
    },
    ...CALLS.map(([call, builtIn, limit]) => ({
      what: `time for ${call}, over that for ${builtIn}`,
      measured: ratio(call, builtIn),
      limit,
    })),
  ];
}
