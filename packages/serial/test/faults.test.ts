import { describe, expect, test } from "vitest";
import { connectEspruino } from "../src";
import { liveTimers } from "../src/command/live-timers";
import { createBench } from "./support/bench";
import { BANNER } from "./support/scripted-board";

const FAULTS = {
  unplugged: [(device) => device.unplug(), "disconnected", "The device has been lost"],
  reset: [(device) => device.reset(), "reset", "espruino.com"],
  "reset by its boot ROM": [
    (device) => device.emit("\r\nrst:0x1 (POWERON_RESET),boot\r\n"),
    "reset",
    "POWERON",
  ],
  silent: [() => {}, "timeout", "the board was silent"],
  "printing noise": [
    (device, timers) => timers.every(10, () => device.emit("\xfe\x00zzz\x1b]0;title\x07\n")),
    "timeout",
    'it last printed "\ufffdzzz]0;title"',
  ],
  "sending an endless line": [
    (device, timers) => timers.every(1, () => device.emit("x".repeat(1000))),
    "garbled",
    "a line of over 65536 characters",
  ],
  "garbling its answer": [
    (device, _timers, line) => device.emit(`~tw${/"~tw"\+"(\w+~)"/.exec(line)[1]}{"v":4\n`),
    "garbled",
    "not JSON",
  ],
};

describe.each(Object.entries(FAULTS))("a board that is %s", (_name, [misbehave, code, words]) => {
  test("gives a clear error in time, frees the port and fails later calls alike", async () => {
    const { connect, failure, device, timers } = createBench();
    const board = await connect();
    device.onLine = (line) => void misbehave(device, timers, line);
    const [first, queued] = [board.evaluate("1"), board.readTime().catch((error) => error)];
    const error = await failure(first, 5000);
    expect(error).toMatchObject({ name: "BoardError", code });
    expect(error.message).toContain(words);
    expect(error.message.length).toBeLessThan(300);
    expect(device.locked).toBe(false);
    expect(await queued).toBe(error);
    expect(await board.closed).toBe(error);
  });
});

test("a board that never answers fails the connection, and the same port works once it does", async () => {
  const { connect, failure, settle, device, timers } = createBench();
  device.onLine = () => undefined;
  const error = await failure(connectEspruino(timers, device.port), 10_000);
  expect(error.message).toContain("check the baud rate");
  expect(device.locked).toBe(false);
  device.onLine = (line) => line;
  expect(await settle((await connect()).evaluate("1"))).toBe(1);
});

test("a board that is still booting is asked again", async () => {
  const { connect, device, timers } = createBench();
  device.onLine = (line) => (timers.now() < 2000 ? undefined : line);
  timers.after(1900, () => device.emit(`\xff\xfe${BANNER}`));
  expect((await connect()).board).toBe("SCRIPTED");
});

test("noise around an answer does no harm", async () => {
  const { connect, settle, device } = createBench();
  const board = await connect();
  device.onOutput = (bytes) => [Buffer.from('~twzzzz1~{"v":1}\n\xc3\n\xe2\x82', "latin1"), bytes];
  expect(await settle(board.evaluate("42"))).toBe(42);
});

test("unplugging an idle board resolves `closed`", async () => {
  const { connect, device } = createBench();
  const board = await connect();
  device.unplug();
  expect((await board.closed).code).toBe("disconnected");
  expect(device.locked).toBe(false);
});

test("close rejects the call under way", async () => {
  const { connect, failure, device, timers } = createBench();
  const board = await connect();
  device.onLine = () => void board.close();
  expect((await failure(board.evaluate("1"))).code).toBe("closed");
  expect(timers.size).toBe(0);
});

test("a port that takes no writes and never closes cannot hold the error up", async () => {
  const { failure, timers } = createBench();
  const never = () => new Promise(() => {});
  const port = {
    readable: null,
    open: async () => {
      Object.assign(port, { readable: new ReadableStream(), writable: new WritableStream({ write: never }) });
    },
    close: never,
  };
  expect((await failure(connectEspruino(timers, port), 12_000)).code).toBe("timeout");
  expect([port.readable.locked, port.writable.locked]).toEqual([false, false]);
});

test("a port that is in use, or will not open, says so", async () => {
  const { timers, device } = createBench();
  const writer = device.port.writable.getWriter();
  await expect(connectEspruino(timers, device.port)).rejects.toThrow("it is in use");
  writer.releaseLock();
  expect(device.locked).toBe(false);
  const refusing = { readable: null, open: () => Promise.reject(new Error("Permission denied")) };
  await expect(connectEspruino(timers, refusing)).rejects.toThrow("could not be opened: Permission denied");
});

test("a framing error is passed over, and an endless run of them names the baud rate", async () => {
  const { timers, device, settle, failure } = createBench();
  const withErrors = (count) => ({
    get readable() {
      const pull = (controller) => {
        count--;
        controller.error(new DOMException("", "FramingError"));
      };
      return count ? new ReadableStream({ pull }, { highWaterMark: 0 }) : device.port.readable;
    },
    writable: device.port.writable,
  });
  await (await settle(connectEspruino(timers, withErrors(3)))).close();
  expect((await failure(connectEspruino(timers, withErrors(Infinity)))).message).toContain("baud rate");
});

test("a stream that always has more noise cannot starve the time-out", async () => {
  const port = {
    readable: new ReadableStream({ pull: (controller) => controller.enqueue(Buffer.from("noise\n")) }),
    writable: new WritableStream(),
  };
  const connecting = connectEspruino(liveTimers, port, { timeout: 40 });
  await expect(connecting).rejects.toThrow('it last printed "noise"');
  expect(port.readable.locked).toBe(false);
}, 30_000);

test("an abort ends a connection that is still being made", async () => {
  const { failure, device, timers } = createBench();
  const controller = new AbortController();
  device.onLine = () => void controller.abort("enough");
  expect(await failure(connectEspruino(timers, device.port, { signal: controller.signal }))).toBe("enough");
  expect([device.locked, timers.size]).toEqual([false, 0]);
});
