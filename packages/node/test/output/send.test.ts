import { expect, onTestFinished, test, vi } from "vitest";
import { createScheduler, timers } from "../../dist/index.js";
import { openFile, openModule, openUdp } from "../../dist/output.js";
import { connect, HOUR, moduleOf, openRecorder, stall, until } from "./support";

test("messages go while the calling thread is blocked, and none early", async () => {
  const { output, times } = await openRecorder();
  const dues = Array.from({ length: 20 }, (_, n) => timers.now() + 5 + n * 1.3);
  for (const due of dues) output.send("", due);
  for (let tries = 0; output.stats().sent < dues.length && tries < 2000; tries++) stall(10);
  expect(output.stats()).toMatchObject({ queued: 0, sent: 20, dropped: 0, failed: 0 });
  expect(times().filter((time, n) => time < dues[n])).toEqual([]);
});

test("a look-ahead scheduler's due is a time for send", async () => {
  const { output, times } = await openRecorder();
  const dues = [];
  const ahead = createScheduler({ lookahead: 300 });
  const start = timers.now();
  ahead.every(5, ({ due }) => dues.push(due) && output.send("", due), { count: 3, missed: "burst" });
  await until(() => times().length === 3);
  expect(dues[0]).toBeGreaterThanOrEqual(start + 305 - 0.001);
  expect(times().filter((time, n) => time < dues[n])).toEqual([]);
});

test("a sooner message wakes a thread that waits for a later one", async () => {
  const { output, heard } = await connect();
  output.send("late", timers.now() + HOUR);
  await timers.sleep(20);
  output.send("past", -HOUR);
  output.send("soon", timers.now() + 5);
  expect(await heard(2)).toEqual(["past", "soon"]);
});

test("takes any bytes or a string, and copies them", async () => {
  const { output, heard } = await connect();
  const bytes = Uint8Array.from(Buffer.from("abcdef"));
  const at = timers.now() + 10;
  const all = [bytes, bytes.subarray(1, 3), new DataView(bytes.buffer, 4), bytes.buffer, "µs", ""];
  for (const data of [...all, new Uint16Array(bytes.buffer, 2, 1)]) output.send(data, at);
  bytes.fill(0);
  expect(await heard(7)).toEqual(["abcdef", "bc", "ef", "abcdef", "µs", "", "cd"]);
});

test("messages of every size survive the reuse of memory", async () => {
  const source = `export default () => ({ write(bytes) {
    if (bytes.some((byte) => byte !== bytes.length % 251)) throw new Error("it was overwritten") } })`;
  const output = await openModule(moduleOf(source), { onError() {} });
  for (let n = 0; n < 600; n++) {
    const length = (n * 7919) % (n % 10 ? 3000 : 150_000);
    output.send(new Uint8Array(length).fill(length % 251), timers.now() + (n % 7));
    if (n % 20 === 0) await timers.sleep(2);
  }
  await output.close();
  expect(output.stats()).toMatchObject({ sent: 600, failed: 0 });
});

test("clear withdraws from a time on, for its own output only", async () => {
  const [mine, other] = [await connect(), await connect()];
  const at = timers.now() + HOUR;
  for (const { output } of [mine, other]) for (const ms of [-1, 0, 1]) output.send("", at + ms);
  mine.output.clear(at);
  expect([mine, other].map(({ output }) => output.stats().queued)).toEqual([1, 3]);
  mine.output.clear();
  mine.output.send("after");
  expect(await mine.heard(1)).toEqual(["after"]);
  await mine.output.close();
  expect(mine.output.stats()).toMatchObject({ queued: 0, sent: 1, dropped: 0, failed: 0 });
});

test("dropAfter counts a late message, and sends the next", async () => {
  const { output, heard } = await connect({ dropAfter: 30_000 });
  output.send("stale", timers.now() - 31_000);
  output.send("fresh");
  await output.close();
  expect(await heard(1)).toEqual(["fresh"]);
  expect(output.stats()).toMatchObject({ sent: 1, dropped: 1 });
  expect(output.stats().worstLateMs).toBeGreaterThanOrEqual(31_000);
});

test("a send past maxQueuedBytes throws and loses nothing, and room comes back", async () => {
  const { output, heard } = await connect({ maxQueuedBytes: 10 });
  output.send("123456", timers.now() + HOUR);
  expect(() => output.send("12345")).toThrow(
    new RangeError("the output is full: 6 bytes are queued, and 5 more would pass maxQueuedBytes (10)"),
  );
  expect(output.stats().queued).toBe(1);
  output.clear();
  for (const count of [1, 2]) {
    output.send("1234567890");
    await until(() => output.stats().sent === count);
  }
  expect(await heard(2)).toHaveLength(2);
});

test("close sends what is queued at its time, takes no more, and can be called twice", async () => {
  const { output, times } = await openRecorder();
  const due = timers.now() + 30;
  output.send("", due);
  const closings = [output.close(), output[Symbol.asyncDispose]()];
  expect(() => output.send("")).toThrow("the output is closed");
  expect(() => output.pace([], 1)).toThrow("the output is closed");
  await Promise.all(closings);
  await output.close();
  output.clear();
  expect(times()).toHaveLength(1);
  expect(times()[0]).toBeGreaterThanOrEqual(due);
});

test("a clear ends a close that waits for a distant message", async () => {
  const { output } = await connect();
  output.send("", timers.now() + HOUR);
  const closing = output.close();
  await timers.sleep(10);
  output.clear();
  await closing;
  expect(output.stats()).toMatchObject({ queued: 0, sent: 0 });
});

test("it keeps real time under fake timers", async () => {
  const { output, times } = await openRecorder();
  const start = timers.now();
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  vi.advanceTimersByTime(HOUR);
  output.send("", timers.now() + 20);
  await output.pace(["", "", ""], 20, { lookahead: 5, start: timers.now() + 40 });
  await output.close();
  expect(times().map((time, n) => time >= start + 20 * (n + 1))).toEqual([true, true, true, true]);
});

test("while fake time stands still, times keep their order, and clear finds its own", async () => {
  const { output } = await connect();
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const at = timers.now() + HOUR;
  for (const ms of [2, 0, 1]) {
    output.send("", at + ms);
    stall(3);
  }
  output.clear(at + 1);
  expect(output.stats().queued).toBe(1);
  output.clear(at);
  expect(output.stats().queued).toBe(0);
});

const udp = (options) => () => openUdp({ address: "127.0.0.1", port: 1, ...options });

test.each([
  [() => openUdp(), "address must be an IP address or a name, got undefined"],
  [udp({ port: "5004" }), /^port must be .*, got "5004"$/],
  [udp({ port: 65_536 }), /^port must be .*65535, got 65536$/],
  [udp({ bind: 5004 }), "bind must be { address, port }, got 5004"],
  [udp({ bind: { address: "::1" } }), 'bind.address must be IPv4, as address is, got "::1"'],
  [udp({ ttl: 0 }), /^ttl must be/],
  [udp({ broadcast: 1 }), "broadcast must be true or false, got 1"],
  [udp({ onMessage: 1 }), /^onMessage must be a function/],
  [udp({ onError: 1 }), /^onError must be a function/],
  [udp({ priority: "max" }), 'priority must be "normal", "high" or "realtime", got "max"'],
  [udp({ dropAfter: -1 }), /^dropAfter must be/],
  [udp({ maxQueuedBytes: 0 }), /^maxQueuedBytes must be/],
  [() => openFile(""), 'pathOrFd must be a path or a file descriptor, got ""'],
  [() => openFile(-1), /^pathOrFd must be/],
  [() => openModule(), "url must be a URL or a path, got undefined"],
  [() => openModule("a.js", { data: () => {} }), /^data must be something that can be cloned/],
])("bad argument %# of an open throws at the call", (open, message) => {
  expect(open).toThrow(message);
});

test("a bad argument of a method throws at the call, and queues nothing", async () => {
  const { output } = await connect();
  expect(() => output.send([0x90, 60])).toThrow(/^data must be a string or bytes, such as Uint8Array/);
  for (const at of [Number.NaN, Infinity, -Number.MAX_VALUE, Date.now(), "1", null])
    expect(() => output.send("", at)).toThrow(/^atMs must be/);
  expect(() => output.clear("now")).toThrow(/^fromMs must be/);
  for (const source of ["text", Buffer.of(1), 5, {}])
    expect(() => output.pace(source, 1)).toThrow(/^source must/);
  expect(() => output.pace([""], 0)).toThrow(/^period \(ms\) must be/);
  for (const name of ["lookahead", "start", "signal"])
    expect(() => output.pace([""], 1, { [name]: "1" })).toThrow(`${name} must be`);
  await output.close();
  expect(output.stats()).toMatchObject({ queued: 0, sent: 0 });
});
