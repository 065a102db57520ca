// Tickwork's time over that of the interpreter's own way, in one run. Each is the least of many short rounds, which
// leaves out most of a busy machine's noise.
import type { Budget } from "./budget";
import { cacheModules, measure } from "./espruino-program";

const ROUNDS = 100;
const BATCH = 5;

const SET_UP = `
  var timers = require("tickwork").timers, clock = require("tickwork-clock").clock;
  var interval = new (require("tickwork-polled").Interval)(clock, 1e9);
  var countdown = new (require("tickwork-polled").Countdown)(clock, 1e9);
  var signal = new (require("tickwork-signals").OnOffDelay)(clock, 20, 20);
  var last = getTime(), period = 1e6, least = {};
  function nothing() {}
  function keep(name, seconds) { if (!(least[name] < seconds)) least[name] = seconds; }`;

const CALLS = {
  "built-in set": "clearTimeout(setTimeout(nothing, 1000))",
  set: "timers.after(1000, nothing).cancel()",
  "by hand": "if (getTime() - last >= period) nothing()",
  poll: "if (interval.poll()) nothing()",
  expired: "if (countdown.expired()) nothing()",
  update: "if (signal.update(false)) nothing()",
};

/** Each call is written out, so that no loop's time is counted with it. */
const timeCall = ([name, call]: [string, string]): string => `
  (function () { var start = getTime(); ${`${call};`.repeat(BATCH)} keep("${name}", getTime() - start); })();`;

// Each callback waits until the next run is due, so the time between two callbacks is all that a run takes.
const TIME_SERIES = `
  function timeSeries(name, begin, stop, done) {
    var runs = 0, total = 0, end, handle = begin(function () {
      var now = getTime();
      if (runs++) total += now - end;
      if (runs > ${BATCH}) return keep(name, total), stop(handle), void setTimeout(done, 0);
      while (getTime() < start + (runs + 1.125) / 500);
      end = getTime();
    }), start = getTime();
  }
  function round(left) {
    if (!left) return report(least);
    ${Object.entries(CALLS).map(timeCall).join("")}
    timeSeries("built-in run", function (f) { return setInterval(f, 2); }, clearInterval, function () {
      timeSeries("run", function (f) { return timers.every(2, f); }, function (t) { t.cancel(); }, function () {
        round(left - 1);
      });
    });
  }
  round(${ROUNDS});`;

export async function espruinoSpeed(): Promise<Budget[]> {
  const least = await measure<Record<string, number>>(cacheModules(SET_UP) + SET_UP + TIME_SERIES);
  const ratio = (what: string, own: string, builtIn: string, limit: number): Budget => ({
    what,
    measured: (least[own] as number) / (least[builtIn] as number),
    limit,
  });
  return [
    ratio("times setInterval's time for a run of a series", "run", "built-in run", 20),
    ratio("times setTimeout's and clearTimeout's for a set and cancel", "set", "built-in set", 20),
    ratio("times a hand-written comparison's for Interval.poll(), not due", "poll", "by hand", 5),
    ratio("times the same for Countdown.expired(), not due", "expired", "by hand", 5),
    ratio("times the same for OnOffDelay.update(), with no edge", "update", "by hand", 5),
  ];
}
