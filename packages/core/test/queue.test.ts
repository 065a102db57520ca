import assert from "node:assert/strict";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Heap } from "../src/queue/heap";
import { BatchQueue } from "../src/queue/large/batch-queue";
import { Sorter } from "../src/queue/large/sorter";
import { check, many, micros, slow } from "./support/property";

const byTurn = (a, b) => (a._deadline === b._deadline ? a._order - b._order : a._deadline - b._deadline);
const scan = (entries) =>
  entries.reduce((first, entry) => (byTurn(entry, first) < 0 ? entry : first), entries[0]);

const delay = fc.oneof(micros(12), fc.constantFrom(0, 1000, 1000, 5000, 0.5, -2000, Infinity));
const operation = fc.record({
  type: fc.constantFrom("insert", "insert", "insert", "remove", "move", "moveInTurn", "take", "repeat"),
  target: fc.nat(99_999),
  delay,
  // A queue may put off its work until it is asked.
  looks: fc.boolean(),
});

describe.for([
  ["Heap", Heap],
  ["BatchQueue", BatchQueue],
])("%s", ([, Class]) => {
  function compare(operations) {
    const queue = new Class(new Sorter());
    const held = [];
    let now = 0;
    let order = 0;
    const remove = (entry) => {
      queue._remove(entry);
      held.splice(held.indexOf(entry), 1);
    };
    const insert = (entry) => {
      queue._insert(entry);
      held.push(entry);
    };

    const look = (until, visits) => {
      const first = scan(held);
      assert.ok(queue._earliest() <= (first?._deadline ?? Infinity));
      if (visits) {
        const seen = new Set();
        queue._visit({ _until: until }, (entry) => seen.add(entry));
        assert.ok(held.every((entry) => entry._deadline > until || seen.delete(entry)));
        assert.ok([...seen].every((entry) => held.includes(entry)));
      }
      assert.equal(queue._first(until), first?._deadline <= until ? first : undefined);
    };

    for (const { type, target, delay, looks } of operations) {
      const entry = type === "take" || type === "repeat" ? scan(held) : held[target % held.length];
      if (type === "insert" || !entry)
        insert({
          _deadline: now + delay,
          _order: order++,
          _wait: delay / 1000,
          _place: 0,
        });
      else if (type === "remove") remove(entry);
      else {
        if (type === "take" || type === "repeat") {
          assert.equal(queue._first(Infinity), entry);
          if (entry._deadline < Infinity) now = Math.max(now, entry._deadline);
        }
        // A timer changes its key first and is removed afterwards. One that comes back from a promise keeps its order.
        entry._deadline = now + delay;
        if (type !== "moveInTurn") entry._order = order++;
        if (type === "take") remove(entry);
        else if (target % 3 > 0) queue._move(entry);
        else {
          queue._remove(entry);
          queue._insert(entry);
        }
      }
      if (looks) look(now + delay, target % 16 === 0);
    }
    for (const entry of held.slice().sort(byTurn)) {
      assert.equal(queue._first(Infinity), entry);
      remove(entry);
    }
    assert.equal(queue._first(Infinity), undefined);
  }

  test("agrees with a scan, on a few entries", slow, () =>
    check(fc.property(many(operation, 80), compare), 500),
  );

  test("agrees with a scan, on hundreds", slow, () =>
    check(fc.property(many(operation, 2500, 300), compare), 10, { endOnFailure: true }),
  );

  test("agrees with a scan, on thousands", slow, () =>
    check(fc.property(many(operation, 20_000, 15_000), compare), 1, { endOnFailure: true }),
  );

  test("agrees with a scan, when thousands share a few deadlines and most are removed", slow, () => {
    const near = fc.constantFrom(0, 60_000_000, 60_000_000, 60_000_001, 59_999_999, 1e14, Infinity);
    const phase = (types, length) =>
      many(
        fc.record({
          type: fc.constantFrom(...types),
          target: fc.nat(99_999),
          delay: near,
          looks: fc.nat(30).map((n) => n === 7),
        }),
        length,
        length,
      );
    const phases = fc.tuple(
      phase(["insert"], 4000),
      phase(["move", "moveInTurn"], 1000),
      phase(["remove"], 3800),
      phase(["insert", "insert", "take", "repeat"], 3000),
    );
    check(
      fc.property(
        phases.map((all) => all.flat()),
        compare,
      ),
      1,
      { endOnFailure: true },
    );
  });

  test.for([
    ["scattered", (index) => ((index * 7919) % 200_003) * 1000],
    ["rising", (index) => index],
    ["falling", (index) => -index],
    ["equal", () => 7],
  ])("takes 200,000 %s deadlines without overflowing the stack", slow, ([, deadlineOf]) => {
    const queue = new Class(new Sorter());
    const entries = Array.from({ length: 200_000 }, (_, index) => ({
      _deadline: deadlineOf(index),
      _order: index,
      _wait: 1,
      _place: 0,
    }));
    for (const entry of entries) queue._insert(entry);
    const misplaced = entries.sort(byTurn).findIndex((entry) => {
      const first = queue._first(Infinity);
      queue._remove(first);
      return first !== entry;
    });
    expect(misplaced).toBe(-1);
  });
});
