import { expect, test } from "vitest";
import { ticks } from "../src/index";
import { virtual } from "./support/virtual";

/** Loops over the ticks for 100 ms, and gives each as `due@now`, and then how the loop ended. */
async function loop({ clock, timers }, options, body) {
  const log = [];
  const run = async () => {
    for await (const { due } of ticks(timers, 10, options)) {
      log.push(`${due}@${clock.now()}`);
      await body(log.length);
    }
  };
  run().then(
    () => log.push("end"),
    (reason) => log.push(reason),
  );
  await clock.advanceAsync(100);
  return log.join(" ");
}

test.for([
  ["skip", "10@10 30@35 40@40 end"],
  ["burst", "10@10 20@35 30@35 end"],
  ["delay", "10@10 30@35 45@45 end"],
])("a slow body is a stall, under %s", async ([missed, expected]) => {
  const world = virtual();
  expect(await loop(world, { missed, count: 3 }, (run) => run === 1 && world.timers.sleep(25))).toBe(
    expected,
  );
});

test("an abort during the body is thrown by the loop", async () => {
  const controller = new AbortController();
  expect(await loop(virtual(), { signal: controller.signal }, () => controller.abort("why"))).toBe(
    "10@10 why",
  );
});

test("a signal that has aborted, or a count of 0, gives no tick", async () => {
  expect(await loop(virtual(), { signal: AbortSignal.abort("why"), immediate: true })).toBe("why");
  expect(await loop(virtual(), { count: 0 })).toBe("end");
});

test("cancelAll ends the loop", async () => {
  const world = virtual();
  expect(await loop(world, {}, () => world.timers.cancelAll())).toBe("10@10 end");
});

test("calls of next that overlap are answered in order", async () => {
  const { clock, timers } = virtual();
  const iterator = ticks(timers, 10, { count: 2 });
  const results = Promise.all([iterator.next(), iterator.next(), iterator.next()]);
  await clock.advanceAsync(20);
  expect((await results).map(({ value }) => value?.due)).toEqual([10, 20, undefined]);
});

test("return answers a next that is waiting", async () => {
  const iterator = ticks(virtual().timers, 10);
  const waiting = iterator.next();
  await iterator.return();
  expect([await waiting, await iterator.next()]).toEqual(Array(2).fill({ done: true, value: undefined }));
});

test("a last tick that nobody was waiting for is not lost", async () => {
  const { clock, timers } = virtual();
  const iterator = ticks(timers, 10, { count: 1 });
  await clock.advanceAsync(50);
  expect([(await iterator.next()).value, (await iterator.next()).done]).toEqual([
    { due: 50, missed: 4 },
    true,
  ]);
});

test.for([
  ["skip", "1000,99@1005 1010,0@1010"],
  ["delay", "1000,99@1005 1015,0@1015"],
  ["burst", "10,0@1005 20,0@1005"],
])("a loop that starts late starts as after a stall, under %s", async ([missed, expected]) => {
  const { clock, timers } = virtual();
  const beat = ticks(timers, 10, { missed, count: 2 });
  await clock.advanceAsync(1005);
  const log = [];
  const read = async () => {
    for await (const tick of beat) log.push(`${tick.due},${tick.missed}@${clock.now()}`);
  };
  await Promise.all([read(), clock.advanceAsync(20)]);
  expect(log.join(" ")).toBe(expected);
});
