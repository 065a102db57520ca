import { getEventListeners } from "node:events";
import { PassThrough, Readable } from "node:stream";
import { expect, test, vi } from "vitest";
import { timers } from "../../dist/index.js";
import { connect, HOUR, openRecorder, stall } from "./support";

const TEXTS = ["a", "b", "c"];

/** An endless source, which notes the time of each read and whether it was closed. */
function endless() {
  const state = { reads: [], isClosed: false };
  function* items() {
    try {
      for (;;) yield `${state.reads.push(timers.now())}`;
    } finally {
      state.isClosed = true;
    }
  }
  return Object.assign(state, { source: items() });
}

test.each([
  ["an iterable", () => new Set(TEXTS)],
  [
    "a stream that has buffered its chunks",
    () => {
      const stream = new PassThrough();
      for (const text of TEXTS) stream.write(text);
      return stream.end();
    },
  ],
  ["a web stream", () => Readable.toWeb(Readable.from(TEXTS))],
])("sends each item of %s, and resolves when the last has gone", async (_name, source) => {
  const { output, heard } = await connect();
  await output.pace(source(), 2);
  expect(output.stats()).toMatchObject({ queued: 0, sent: 3 });
  expect(await heard(3)).toEqual(TEXTS);
});

test("an empty source resolves", async () => {
  const { output } = await connect();
  await output.pace([], HOUR);
  expect(output.stats().sent).toBe(0);
});

test("reads only the look-ahead ahead, and an abort withdraws the rest and closes the source", async () => {
  const { output } = await connect();
  const [state, controller, reason] = [endless(), new AbortController(), new Error("stop")];
  const start = timers.now() + HOUR;
  output.send("not the pace's", start);
  const pacing = output.pace(state.source, 600_000, {
    start,
    lookahead: HOUR + 1_500_000,
    signal: controller.signal,
  });
  await timers.sleep(20);
  expect([state.reads.length, output.stats().queued]).toEqual([3, 4]);
  controller.abort(reason);
  await expect(pacing).rejects.toBe(reason);
  expect([state.isClosed, output.stats().queued]).toEqual([true, 1]);
  expect(getEventListeners(controller.signal, "abort")).toEqual([]);
});

test("a signal that is aborted already sends nothing", async () => {
  const { output } = await connect();
  await expect(output.pace(TEXTS, 1, { signal: AbortSignal.abort("no") })).rejects.toBe("no");
  expect(output.stats()).toMatchObject({ queued: 0, sent: 0 });
});

test("an abort closes a stream that has nothing to give", async () => {
  const { output } = await connect();
  const [stream, cancel] = [new PassThrough(), vi.fn()];
  for (const source of [stream, new ReadableStream({ cancel })])
    await expect(output.pace(source, 1, { signal: AbortSignal.timeout(10) })).rejects.toThrow(/timeout/);
  expect([stream.destroyed, cancel.mock.calls.length]).toEqual([true, 1]);
});

test("what it has read goes while the calling thread is blocked", async () => {
  const { output } = await connect();
  const pacing = output.pace(Array(10).fill(""), 3);
  for (let tries = 0; output.stats().sent < 10 && tries < 2000; tries++) stall(10);
  expect(output.stats().sent).toBe(10);
  await pacing;
});

test("after the source has run dry, the grid starts again with no rush", async () => {
  const { output, times } = await openRecorder();
  let resumedAt = Infinity;
  async function* source() {
    yield "";
    await timers.sleep(60);
    resumedAt = timers.now();
    yield* ["", "", ""];
  }
  await output.pace(source(), 10);
  const late = times().slice(1);
  expect(late.map((time, n) => time >= resumedAt + 10 * n)).toEqual([true, true, true]);
});

const failure = new Error("the source failed");

test.each([
  [
    "throws",
    function* () {
      yield* TEXTS;
      throw failure;
    },
  ],
  [
    "rejects",
    async function* () {
      yield* TEXTS;
      throw failure;
    },
  ],
])("a source that %s rejects once its items have gone, and the output goes on", async (_name, source) => {
  const { output, heard } = await connect();
  await expect(output.pace(source(), 5)).rejects.toBe(failure);
  expect(output.stats()).toMatchObject({ queued: 0, sent: 3 });
  output.send("d");
  expect(await heard(4)).toEqual([...TEXTS, "d"]);
});

test("a stream's error rejects", async () => {
  const { output } = await connect();
  const stream = new PassThrough();
  const pacing = output.pace(stream, 1);
  stream.destroy(failure);
  await expect(pacing).rejects.toBe(failure);
});

test("an item that is not data rejects, and closes the source", async () => {
  const { output } = await connect();
  const stream = Readable.from(["a", 5, "c"]);
  await expect(output.pace(stream, 1)).rejects.toThrow(/^data must be .*, got 5$/);
  expect([stream.destroyed, output.stats().sent]).toEqual([true, 1]);
});

test("a close in the middle sends what was read, closes the source and rejects", async () => {
  const [{ output, heard }, other] = [await connect(), await connect()];
  const state = endless();
  const pacing = output.pace(state.source, 5, { lookahead: 30 }).catch((error) => error);
  const beside = other.output.pace(Array(20).fill("x"), 5, { lookahead: 10 });
  await heard(2);
  await output.close();
  expect(await pacing).toMatchObject({ name: "AbortError", message: expect.stringContaining("was closed") });
  expect([state.isClosed, output.stats().sent]).toEqual([true, state.reads.length]);
  await beside;
  expect(await other.heard(20)).toHaveLength(20);
});

test("a clear takes the items that it has queued, and it resolves", async () => {
  const { output } = await connect();
  const pacing = output.pace(TEXTS, 1, { start: timers.now() + HOUR, lookahead: 2 * HOUR });
  await timers.sleep(5);
  output.clear();
  await pacing;
  expect(output.stats()).toMatchObject({ queued: 0, sent: 0 });
});

test("a clear finds an item by its time, whatever the rounding", async () => {
  const { output } = await connect();
  for (let n = 1; n <= 100; n++) {
    const [start, period] = [timers.now() + HOUR, 1 + n / 997];
    const pacing = output.pace(TEXTS, period, { start, lookahead: 2 * HOUR });
    output.clear(start + 2 * period);
    expect(output.stats().queued).toBe(2);
    output.clear();
    await pacing;
  }
});

test("a web stream may end just as the output closes", async () => {
  const onError = vi.fn();
  const { output, heard } = await connect({ onError });
  const start = vi.fn((controller) => controller.enqueue("a"));
  const stream = new ReadableStream({ start });
  const pacing = output.pace(stream, 1).catch((error) => error.name);
  await heard(1);
  start.mock.calls[0][0].close();
  await output.close();
  expect([await pacing, onError.mock.calls, stream.locked]).toEqual(["AbortError", [], false]);
});

test("a stream that the same signal aborts, as fetch's body is, gives that error once", async () => {
  const onError = vi.fn();
  const { output } = await connect({ onError });
  const signal = AbortSignal.timeout(10);
  const body = new ReadableStream({
    start: (stream) => signal.addEventListener("abort", () => stream.error(signal.reason)),
  });
  await expect(output.pace(body, 1, { signal })).rejects.toThrow(/timeout/);
  await output.close();
  expect([onError.mock.calls, body.locked]).toEqual([[], false]);
});
