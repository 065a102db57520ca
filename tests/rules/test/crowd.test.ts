// What a crowd of each call costs, counted in readings of the clocks, and what it leaves in memory.
import { getEventListeners } from "node:events";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import * as api from "@tickwork/core";
import { describe, expect, test } from "vitest";
import { CALLS } from "./net/calls.js";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");
const CROWD = 300;
const MS = 20_000;

function startCrowd(row) {
  const clock = new api.VirtualClock();
  const controller = new AbortController();
  const crowd = { clock, controller, readings: 0, runs: 0, callbacks: [], handles: [] };
  const now = () => ++crowd.readings && clock.now();
  crowd.timers = new api.Scheduler({
    micros: () => now() * 1000,
    createAlarm: (wake) => clock.createAlarm(wake),
  });
  const given = {
    api,
    timers: crowd.timers,
    options: { signal: controller.signal },
    hold: (object) => object,
  };
  const wall = { now, toSteady: (time) => time };
  for (let index = 0; index < CROWD; index++) {
    const run = () => void crowd.runs++;
    crowd.callbacks.push(new WeakRef(run));
    // Each is due before the last.
    crowd.handles.push(row.start({ ...given, wall, run, ms: MS - index / 1000, stopped() {} }));
  }
  return crowd;
}

const waiting = Object.entries(CALLS).filter(([, row]) => row.via !== "poll" && !row.atOnce);

describe.for(waiting)("a crowd of %s", ([, row]) => {
  test("shares a listener, costs nothing while it waits, and about its number when it is due", async () => {
    const crowd = startCrowd(row);
    expect(getEventListeners(crowd.controller.signal, "abort").length).toBeLessThanOrEqual(1);
    crowd.readings = 0;
    crowd.clock.advance(MS - 1);
    expect(crowd.readings).toBeLessThan(CROWD);
    crowd.clock.jump(1);
    await crowd.clock.advanceAsync(0);
    expect(crowd.runs).toBe(CROWD);
    expect(crowd.readings).toBeLessThan(CROWD * 15);
  });

  test.for(["its runs", "an abort", "cancelAll"])("is let go of after %s", async (ending) => {
    const { clock, controller, timers, callbacks, handles } = startCrowd(row);
    if (ending === "its runs") await clock.advanceAsync(MS);
    if (ending === "an abort") controller.abort();
    if (ending === "cancelAll") timers.cancelAll();
    const goesOn = ending === "its runs" ? row.repeats : ending === "an abort" && row.bare;
    handles.splice(0).forEach((handle) => void (goesOn && handle.cancel()));
    await new Promise(setImmediate);
    collectGarbage();
    // The engine may keep the latest few in its caches.
    expect(callbacks.filter((callback) => callback.deref()).length).toBeLessThan(3);
    expect([timers.size, getEventListeners(controller.signal, "abort").length]).toEqual([0, 0]);
  });
});
