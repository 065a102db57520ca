import { expect, test } from "vitest";
import { Page } from "../../src/output/shared/log";
import { Count, Tally } from "../../src/output/shared/tally";
import { Outlet } from "../../src/output/thread/outlet";

test.each([
  [500, 0, Count.Sent],
  [501, 0, Count.Dropped],
  [1500, 1000, Count.Sent],
  [1501, 1000, Count.Dropped],
])(
  "dropAfter leaves out the wait for a shared wake: %i µs late, of which %i shared",
  (late, shared, outcome) => {
    const outlet = new Outlet(
      { id: 1, tally: new Tally().buffer, dropAfterMicros: 500 },
      { write() {} },
      () => {},
    );
    outlet.write(new Page(new SharedArrayBuffer(64)).append(1, 0, Uint8Array.of(1)), late, shared);
    expect(outlet.tally.get(outcome)).toBe(1);
  },
);
