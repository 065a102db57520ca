// `step` stands in for setTime, which does nothing on the Linux build, and `trueMs` sees through it.
// The timer functions are wrapped too, to count the timeouts that the driver holds and its stale clears.
export const PRELUDE = `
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
