// What outputs do to the process that has them.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { beforeEach, describe, expect, test } from "vitest";
import { entry, onLinux, printed } from "../program";
import { HOUR, runWithOutput } from "./support";

const NO_ADDON = 'process.dlopen = () => { throw new Error("the test took it away") };';
const FAILING = 'moduleOf("export default () => ({ write() { throw new Error(`no such pin`) } })")';

test("the main entry loads none of it", () => {
  const withChunks = (url) => {
    const code = readFileSync(fileURLToPath(url), "utf8");
    const chunks = code.match(/(?<=(from|import) ")\.[^"]+/g) ?? [];
    return [code, ...chunks.map((chunk) => withChunks(new URL(chunk, url)))].join("\n");
  };
  const words = /node:dgram|SharedArrayBuffer|maxQueuedBytes/g;
  expect(new Set(withChunks(new URL("output.js", entry)).match(words)).size).toBe(3);
  expect(withChunks(entry).match(words)).toBeNull();
});

test.each([
  ["a message has been withdrawn", `output.send("", timers.now() + ${HOUR}); output.clear()`],
  [
    "a pace has been aborted",
    `await output.pace([""], 1, { start: ${HOUR} + timers.now(), signal: AbortSignal.timeout(5) }).catch(() => {})`,
  ],
  ["one that listens has closed", "await (await openUdp({ ...target, onMessage() {} })).close()"],
])("it ends when %s", (_name, source) => {
  expect(runWithOutput(`const output = await openUdp(target); ${source}; console.log("end")`)).toEqual(
    printed("end"),
  );
});

test("onMessage holds it", () => {
  const source = `
    const output = await openUdp({ ...target, onMessage: (data) => console.log(String(data)) ?? output.close() });
    timers.after(100, () => receiver.send("late", output.localPort, "127.0.0.1")).unref();`;
  expect(runWithOutput(source)).toEqual(printed("late"));
});

test.each([
  ["no onError", "{}", "no such pin"],
  ["an onError that throws", "{ onError() { throw new Error('handler') } }", "handler"],
])("with %s, the last message's failure is uncaught, once", (_name, options, message) => {
  const source = `
    process.on("uncaughtException", (error) => console.log(error.message));
    (await openModule(${FAILING}, ${options})).send("", timers.now() + 20);`;
  expect(runWithOutput(source)).toEqual(printed(message));
});

test("a shared thread that dies closes each of its sockets, and the next open starts another", () => {
  const source = `
    const errors = [];
    const death = new Promise((done) => process.once("worker", done));
    const open = () => openUdp({ ...target, onError: (error) => errors.push(error.message) });
    const outputs = [await open(), await open()];
    outputs[0].send("", timers.now() + ${HOUR});
    await (await death).terminate();
    await new Promise(setImmediate);
    const next = await open();
    await next.pace(["a"], 1);
    console.log(errors.join("; "), next.stats().sent);`;
  const exited = "the output's thread exited with code 1";
  expect(runWithOutput(source)).toEqual(printed(`${exited}, with 1 message unsent; ${exited} 1`));
});

test("what a module prints is not lost at its close", () => {
  const source = `
    const output = await openModule(moduleOf("export default () => ({ write: (bytes) => console.log(bytes[0]) })"));
    for (const byte of [1, 2, 3]) output.send(Uint8Array.of(byte));
    await output.close();`;
  expect(runWithOutput(source)).toEqual(printed("1\n2\n3"));
});

test("without the addon, only a priority that was asked for rejects", () => {
  const source = `
    await (await openUdp(target)).close();
    await openUdp({ ...target, priority: "high" }).catch((error) => console.log(error.message));`;
  const { out } = runWithOutput(source, [`--import=data:text/javascript,${encodeURIComponent(NO_ADDON)}`]);
  expect(out).toMatch(/^the thread's priority cannot be "high": it needs the addon, .*the test took it away/);
});

test("memory stays flat, for messages that are sent and for those that are withdrawn", () => {
  const source = `
    const output = await openUdp(target);
    output.send("", timers.now() + ${HOUR});
    const bytes = new Uint8Array(200);
    async function round() {
      for (let batch = 0; batch < 100; batch++) {
        for (let n = 0; n < 1000; n++) output.send(bytes, timers.now() + (n % 2) * ${2 * HOUR});
        output.clear(timers.now() + ${1.5 * HOUR});
        while (output.stats().queued > 1) await timers.sleep(1);
      }
      gc();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return heapUsed + arrayBuffers;
    }
    const before = await round();
    await round();
    console.log((await round()) - before);
    output.clear();`;
  const { out, err } = runWithOutput(source, ["--expose-gc"]);
  // The 200,000 messages between the readings are 40 MB.
  expect(Number.parseInt(out, 10), err).toBeLessThan(2_000_000);
});

describe("threads", () => {
  beforeEach(({ skip }) => skip(!onLinux, "it needs Linux"));
  const COUNT = `
    const { readdirSync, readFileSync } = await import("node:fs");
    const ids = () => readdirSync("/proc/self/task");
    const before = ids();
    const added = () => ids().filter((id) => !before.includes(id));`;

  test("sockets with the same priority and precise share one", () => {
    const source = `${COUNT}
      await Promise.all(Array.from({ length: 200 }, () => openUdp(target)));
      console.log(added().length);
      for (const options of [{ precise: true }, { precise: true }, { priority: "normal" }]) await openUdp({ ...target, ...options });
      console.log(added().length);`;
    expect(runWithOutput(source)).toEqual(printed("1\n3"));
  });

  test("a priority is the output's thread's alone", ({ skip }) => {
    const source = `${COUNT}
      await openUdp({ ...target, priority: "realtime" });
      const isRealtime = (id) => /^policy +: +1$/m.test(readFileSync("/proc/self/task/" + id + "/sched", "utf8"));
      console.log(ids().filter(isRealtime).join() === added().join());`;
    const result = runWithOutput(source);
    skip(result.err.includes("CAP_SYS_NICE"), 'this machine does not grant the priority "realtime"');
    expect(result).toEqual(printed("true"));
  });
});
