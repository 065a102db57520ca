// Tickwork's time over that of the interpreter's own way, in one run. Each is the least of many short rounds, which
// leaves out most of a busy machine's noise. The limits catch a step back.
import type { Budget } from "./budget";
import { cacheModules, measure } from "./espruino-program";

const ROUNDS = 100;
const CALLS_IN_A_ROUND = 25;
const RUNS_IN_A_ROUND = 10;
const GAP_MS = 2;

const SET_UP = `
  var timers = require("tickwork").timers, clock = require("tickwork-clock").clock;
  var tolerant = require("tickwork").createScheduler({ tolerance: 1 });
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

interface Series {
  /** A function that starts one, given its callback and its period. */
  begin: string;
  /** How many there are. They take turns. */
  together: number;
  /** How many of their deadlines pass between two runs. */
  stride: number;
}

const intervals = (together: number): Series => ({ begin: "setInterval", together, stride: 1 });
const series = (together: number, stride: number, call: string = "timers.every(ms, f)"): Series => ({
  begin: `function (f, ms) { return ${call}; }`,
  together,
  stride,
});

/** Each kind of series, the built-in one, and the most times that a run may take of that. */
const SERIES: [what: string, own: Series, builtIn: Series, limit: number][] = [
  ["a series", series(1, 1), intervals(1), 25],
  ["one of three series", series(3, 1), intervals(3), 30],
  ["a series with a count", series(1, 1, "timers.every(ms, f, { count: 99 })"), intervals(1), 27],
  ["a series that is behind", series(1, 2), intervals(1), 55],
  ["a series with a tolerance", series(1, 1, "tolerant.every(ms, f)"), intervals(1), 80],
];

const argumentsOf = ({ begin, together, stride }: Series): string => `${begin}, ${together}, ${stride}`;

// Each callback waits until the next run is due, so the time between two callbacks is all that a run takes.
const ROUNDS_OF_ALL = `
  function timeSeries(name, begin, together, stride) {
    var runs = 0, total = 0, handles = [], start = getTime(), end;
    function onRun() {
      var now = getTime();
      if (runs++) total += now - end;
      if (runs > ${RUNS_IN_A_ROUND}) return keep(name, total), handles.forEach(stop), void setTimeout(next, 0);
      while (getTime() < start + (together + runs * stride + 0.25) * ${GAP_MS} / 1000);
      end = getTime();
    }
    while (handles.length < together) {
      while (getTime() < start + handles.length * ${GAP_MS} / 1000);
      handles.push(begin(onRun, together * ${GAP_MS}));
    }
    start = getTime() - (together - 1) * ${GAP_MS} / 1000;
  }
  function stop(handle) { if (handle.cancel) handle.cancel(); else clearInterval(handle); }
  function timeCalls() {
    var start;
    ${[BUILT_IN_SET, BY_HAND, ...CALLS.map(([call]) => call)].map((call) => timeCall(call)).join("")}
    var sooner = timers.after(900, nothing);
    ${timeCall(SET, "behind")}
    sooner.cancel();
    next();
  }
  var done = 0, steps = [timeCalls, ${SERIES.map(
    ([what, mine, theirs]) => `
      function () { timeSeries("${what}", ${argumentsOf(mine)}); },
      function () { timeSeries("built-in ${theirs.together}", ${argumentsOf(theirs)}); }`,
  )}];
  function next() { if (done < ${ROUNDS} * steps.length) steps[done++ % steps.length](); else report(least); }
  next();`;

export async function espruinoSpeed(): Promise<Budget[]> {
  const least = await measure<Record<string, number>>(cacheModules(SET_UP) + SET_UP + ROUNDS_OF_ALL);
  const ratio = (own: string, builtIn: string): number => (least[own] as number) / (least[builtIn] as number);
  return [
    ...SERIES.map(([what, , { together }, limit]) => ({
      what: `time for a run of ${what}, over setInterval's`,
      measured: ratio(what, `built-in ${together}`),
      limit,
    })),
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
