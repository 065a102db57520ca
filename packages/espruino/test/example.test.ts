import { readFileSync } from "node:fs";
import { espruinoEngines, NO_ESPRUINO, readModules } from "@tickwork/devices/espruino";
import { expect, test } from "vitest";

// Fifty times as fast, but for the button's 20 ms.
const example = readFileSync(new URL("../examples/blink.js", import.meta.url), "utf8")
  .replace("every(500,", "every(10,")
  .replace("after(10000,", "after(200,");

// Pins that print. After the first rest, the program hears of a bounce and a 50 ms press, once both are over.
const board = `
  var onEdge, rests = 0;
  global.BTN1 = 0;
  global.setWatch = function (callback) { onEdge = callback; };
  global.LED1 = { write: function () { print("blink"); }, reset: function () { setTimeout(afterRest, 200); } };
  function afterRest() {
    print(require("tickwork").timers.size + " timers");
    if (rests++) return;
    var now = getTime();
    [150, 145, 100, 98, 96, 46].forEach(function (ago, index) {
      onEdge({ state: index % 2 === 0, time: now - ago / 1000 });
    });
  }`;

for (const { name, run } of await espruinoEngines()) {
  test(`on ${name}, the example rests with no timer, and counts a late press once`, async ({ skip }) => {
    skip(!run, NO_ESPRUINO);
    const lines = await run(board + example, readModules());
    const round = ["blink", "no press for 10 s", "0 timers"];
    expect(lines.filter((line, at) => line !== "blink" || line !== lines[at - 1])).toEqual([
      ...round,
      "pressed",
      ...round,
    ]);
  });
}
