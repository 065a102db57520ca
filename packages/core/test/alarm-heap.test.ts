import { expect, test } from "vitest";
import { AlarmHeap } from "../src/drivers/alarm-heap";

test("the heap agrees with a scan, and reads few entries to do so", () => {
  let seed = 1;
  let reads = 0;
  const random = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  const plain = Array.from({ length: 2000 }, () => ({ at: Infinity, order: 0, slot: -1 }));
  const entries = plain.map((entry) => new Proxy(entry, { get: (_, key) => ++reads && entry[key] }));
  const heap = new AlarmHeap();
  const steps = 6000;
  for (let step = 0; step < steps; step++) {
    const entry = random(4) ? entries[random(entries.length)] : (heap.first() ?? entries[0]);
    if (random(4)) heap.place(entry, random(500));
    else heap.remove(entry);
    const earliest = plain.reduce((least, { at }) => Math.min(least, at), Infinity);
    expect(heap.first()?.at ?? Infinity).toBe(earliest);
  }
  expect(reads / steps).toBeLessThan(200);
});
