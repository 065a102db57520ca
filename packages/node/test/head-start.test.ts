import { expect, test } from "vitest";
import { HeadStart } from "../src/head-start";

/** A model of a machine whose wakes take from 30 to 90 µs. Gives how late each was. */
function wakes(headStart, count, latencyOf = (index) => 30 + ((index * 37) % 61)) {
  return Array.from({ length: count }, (_, index) => {
    const late = latencyOf(index) - headStart.micros;
    headStart.learn(late);
    return late;
  });
}

test("it takes up most of the latency, and few wakes come too soon", () => {
  const headStart = new HeadStart();
  wakes(headStart, 100);
  const late = wakes(headStart, 1000).sort((a, b) => a - b);
  expect(late[500]).toBeLessThan(30);
  expect(late.filter((micros) => micros < 0).length).toBeLessThan(60);
});

test("a busy thread cannot push it past its bound, and it comes back", () => {
  const headStart = new HeadStart();
  wakes(headStart, 1000, () => 50_000);
  expect(headStart.micros).toBe(200);
  wakes(headStart, 50);
  expect(headStart.micros).toBeLessThan(60);
});
