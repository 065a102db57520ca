import { readFileSync } from "node:fs";
import { espruinoEngines, NO_ESPRUINO, readModules } from "@tickwork/devices/espruino";
import { expect, test } from "vitest";

// Fifty times as fast.
const example = readFileSync(new URL("../examples/blink.js", import.meta.url), "utf8")
  .replace("every(500,", "every(10,")
  .replace("after(10000,", "after(200,");

// Pins that print. The button is pressed once, after the first rest.
const board = `
  var press, rests = 0;
  global.BTN1 = 0;
  global.setWatch = function (callback, pin, options) {
    press = callback;
    print(options.edge, options.debounce, options.repeat);
  };
  global.LED1 = { write: function () { print("blink"); }, reset: function () { setTimeout(afterRest, 200); } };
  function afterRest() {
    print(require("tickwork").timers.size + " timers");
    if (!rests++) press();
  }`;

for (const { name, run } of await espruinoEngines()) {
  test(`on ${name}, the example rests with no timer, and leaves bounces to the firmware`, async ({
    skip,
  }) => {
    skip(!run, NO_ESPRUINO);
    const lines = await run(board + example, readModules());
    const round = ["blink", "no press for 10 s", "0 timers"];
    expect(lines.filter((line, at) => line !== "blink" || line !== lines[at - 1])).toEqual([
      "rising 20 true",
      ...round,
      "pressed",
      ...round,
    ]);
  });
}
