import { describe, expect, test } from "vitest";
import { readTap, syncClock } from "../src";
import { createBench } from "./support/bench";

const RECOVERABLE = ["BreakError", "BufferOverrunError", "FramingError", "ParityError", "UnknownError"];

/** The next output that holds `lost` arrives without it, and with the error `name` in its place. */
function lose({ device, timers }, lost, name = "BufferOverrunError") {
  const { onOutput } = device;
  device.onOutput = (bytes) => {
    const found = lost.exec(bytes.toString("latin1"));
    if (!found) return [bytes];
    const held = [bytes.subarray(found.index + found[0].length)];
    device.onOutput = (later) => held.push(later) && [];
    timers.after(1, () => device.failRead(name));
    timers.after(2, () => {
      device.onOutput = onOutput;
      device.emit(Buffer.concat(held).toString("latin1"));
    });
    return [bytes.subarray(0, found.index)];
  };
}

describe.each(RECOVERABLE)("a %s", (name) => {
  test("before any output, or on an idle link, fails nothing", async () => {
    const { connect, settle, device } = createBench();
    device.latency = () => 5;
    const connecting = connect();
    device.failRead(name);
    const board = await connecting;
    device.failRead(name);
    expect(await settle(board.evaluate("1 + 1"))).toBe(2);
  });

  test("in the program's own output does not fail the call under way", async () => {
    const bench = createBench();
    const board = await bench.connect();
    lose(bench, /chat/, name);
    expect(await bench.settle(board.evaluate('print("chatter"); 42'))).toBe(42);
  });

  test.each([
    ["a digit of an answer", /345/],
    ["the tag of an answer", /~tw/],
    ["a whole answer", /~tw.*/s],
  ])("that takes %s fails that call at once, and no other", async (_, lost) => {
    const bench = createBench();
    const board = await bench.connect();
    lose(bench, lost, name);
    const [first, second] = [board.evaluate("1234567"), board.evaluate("2")];
    const error = await bench.failure(first, 100);
    expect(error).toMatchObject({ name: "BoardError", code: "garbled", cause: { name } });
    expect(await bench.settle(second)).toBe(2);
    await board.close();
    expect([bench.device.locked, bench.timers.size]).toEqual([false, 0]);
  });
});

test("a damaged greeting is asked for again", async () => {
  const bench = createBench();
  lose(bench, /RIP/);
  expect((await bench.connect()).board).toBe("SCRIPTED");
});

test("a write that fails costs one call, or one greeting", async () => {
  const { connect, settle, failure, device } = createBench();
  device.writesToFail = 1;
  const board = await connect();
  device.writesToFail = 1;
  expect((await failure(board.evaluate("1"), 100)).message).toContain("UnknownError, and a request was lost");
  expect(await settle(board.evaluate("2"))).toBe(2);
});

test("a time-out after a loss leaves the link open, and the next one ends it", async () => {
  const { connect, failure, device } = createBench();
  const board = await connect();
  device.onLine = () => {
    device.onLine = () => undefined;
    device.failRead("FramingError");
  };
  expect((await failure(board.evaluate("1"))).code).toBe("garbled");
  expect((await failure(board.evaluate("1"))).code).toBe("timeout");
});

test("an upload that loses an answer leaves the old file, and works when tried again", async () => {
  const bench = createBench();
  const { storage } = bench.device;
  const board = await bench.connect();
  storage.write("blink", "old");
  const files = [{ name: "blink", content: "x".repeat(1000) }];
  lose(bench, /true/);
  expect((await bench.failure(board.upload(files))).code).toBe("garbled");
  expect([storage.list(), storage.read("blink")]).toEqual([["blink"], "old"]);
  expect((await bench.settle(board.upload(files)))[0].written).toBe(true);
});

test.each([
  [/not /, "the closing line counts"],
  [/# 0 passed.*/s, "BufferOverrunError"],
])("a piece of the suite that loses %s is a problem, and the next still runs", async (lost, words) => {
  const bench = createBench();
  const piece = (name, result, totals) => {
    const start = `print("${result}"); print("# ${totals}, 0 skipped")`;
    return { name, modules: [], tests: [], start };
  };
  const pieces = [piece("a", "not ok 1", "0 passed, 1 failed"), piece("b", "ok 1", "1 passed, 0 failed")];
  const board = await bench.connect();
  lose(bench, lost);
  const results = [];
  const summary = await bench.settle(board.runSuite(pieces, { onResult: (result) => results.push(result) }));
  expect(summary).toMatchObject({ ok: false, problem: expect.stringMatching(`^a: [^;]*${words}[^;]*$`) });
  expect(results).toHaveLength(2);
});

test("readTap passes over an overrun in the boot messages", async () => {
  const bench = createBench();
  lose(bench, /boot/);
  bench.device.emit("a boot message\nok 1\n# 1 passed, 0 failed, 0 skipped\n");
  expect((await bench.settle(readTap(bench.timers, bench.device.port))).ok).toBe(true);
});

test("syncClock goes on without a lost round trip", async () => {
  const bench = createBench();
  const board = await bench.connect();
  const onSample = ({ samples }) => samples === 2 && lose(bench, /"v"/);
  const sync = await bench.settle(syncClock(bench.timers, board.readTime, { count: 5, onSample }));
  expect(sync.estimate().samples).toBe(4);
});
