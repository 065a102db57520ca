import assert from "node:assert/strict";
import fc from "fast-check";
import { expect, test } from "vitest";
import { withLargeQueue } from "../src/host";
import { Scheduler } from "../src/index";
import { manualDriver } from "./support/manual-driver";
import { ModelScheduler } from "./support/model";
import { crowdOf, fewTimers, oneShotsOf } from "./support/operations";
import { Program } from "./support/program";
import { check, slow } from "./support/property";

/** A short period could otherwise wake a billion times in one wait. The rest of the wait is a stall. */
const MAX_WAKES = 12;

/** Runs the operations on the scheduler and on the model, side by side, and returns how many log lines agreed. */
async function compare(operations, checkEvery, chooseQueue) {
  const real = new Program((micros, options) => new Scheduler(chooseQueue(manualDriver(micros)), options));
  const model = new Program((micros, options) => new ModelScheduler({ micros }, options));
  const driver = real.scheduler.clock;
  let lines = 0;

  const moveTo = (micros) => {
    real.micros = Math.max(real.micros, micros);
    model.micros = Math.max(model.micros, micros);
  };
  const checkAlarm = () => {
    const { running, nextDeadline } = model.scheduler;
    assert.ok((driver.at ?? Infinity) <= Math.max(nextDeadline, real.micros), "a wake-up was lost");
    assert.equal(
      driver.keepAlive,
      running.some((timer) => timer.isRef),
      "keepAlive",
    );
    if (!running.length) assert.equal(driver.at, undefined, "an empty scheduler holds a wake-up");
  };
  const checkTimers = () => {
    const describe = (program) => program.timers.map((_, id) => program.describe(id));
    assert.deepEqual(describe(real), describe(model));
    assert.equal(real.scheduler.size, model.scheduler.size);
    checkAlarm();
  };
  const pass = (runReal) => {
    const result = runReal();
    model.scheduler.tick();
    lines += real.log.length;
    assert.deepEqual(real.log.splice(0), model.log.splice(0));
    checkAlarm();
    return result;
  };
  const wakesForNothing = () => driver.at <= real.micros && model.scheduler.nextDeadline > real.micros;
  const wake = () => {
    pass(driver.wake);
    // A timer that is due but still waits for its promise may cost one spare wake.
    if (wakesForNothing()) pass(driver.wake);
    assert.ok(!wakesForNothing(), "it would spin");
  };
  const tick = () => {
    const ms = pass(() => real.scheduler.tick());
    const { running, nextDeadline } = model.scheduler;
    const untilNext = Math.max(0, nextDeadline - model.micros) / 1000;
    const waiting = running.filter((timer) => timer.busy);
    if (!model.scheduler.timers.some((timer) => timer.busy)) assert.equal(ms, untilNext, "tick");
    // A promise may settle at any time, and a loop must not sleep far past the run that follows.
    else
      assert.ok(
        ms <=
          Math.min(
            untilNext,
            ...waiting.filter((timer) => timer.left).map((timer) => Math.max(1, timer.remaining())),
          ),
        "tick",
      );
  };
  const wait = ({ micros, errors }) => {
    const end = real.micros + micros;
    for (let wakes = 0; wakes < MAX_WAKES && driver.at <= end; wakes++) {
      moveTo(driver.at + errors[wakes % errors.length]);
      wake();
    }
    moveTo(end);
  };

  for (const [index, operation] of operations.entries()) {
    if (operation.type === "wait") wait(operation);
    else if (operation.type === "tick") tick();
    else if (operation.type === "spuriousWake") wake();
    else for (const program of [real, model]) program.apply(operation);
    if (operation.type === "settle") for (let turn = 0; turn < 5; turn++) await null;
    if (index % checkEvery === 0) checkTimers();
  }
  wake();
  checkTimers();
  return lines;
}

const plain = (driver) => driver;
// Shrinking thousands of operations would take hours.
const unshrunk = { endOnFailure: true };

test.for([
  ["a few timers", fewTimers, plain, 1, 1000, {}],
  ["thousands of timers", crowdOf(2000), plain, 500, 1, unshrunk],
  ["a few timers in the large queue", fewTimers, withLargeQueue, 1, 1000, {}],
  ["hundreds of timers in the large queue", crowdOf(300), withLargeQueue, 50, 10, unshrunk],
  ["hundreds of one-shots in the large queue", oneShotsOf(200), withLargeQueue, 50, 30, unshrunk],
  ["thousands of one-shots in the large queue", oneShotsOf(3000), withLargeQueue, 1000, 2, unshrunk],
  ["thousands of timers in the large queue", crowdOf(4000), withLargeQueue, 500, 1, unshrunk],
])("%s behave as the model does, on a driver that wakes early and late", slow, async (row) => {
  const [, operations, chooseQueue, checkEvery, runs, options] = row;
  let lines = 0;
  const agrees = async (operations) => {
    lines += await compare(operations, checkEvery, chooseQueue);
  };
  await check(fc.asyncProperty(operations, agrees), runs, options);
  expect(lines).toBeGreaterThan(5000);
});
