// Each of these takes an output's five seconds of patience.
import { closeSync, constants, openSync } from "node:fs";
import { test } from "vitest";
import { timers } from "../../dist/index.js";
import { openFile, openModule } from "../../dist/output.js";
import { moduleOf, newFifo } from "./support";

const STUCK = "the output's thread was stuck for 5 s, and was stopped";

test.concurrent.for([
  ["write: () => new Promise(() => {})", `${STUCK}, with 2 messages unsent`],
  [
    "write() { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0) }",
    `${STUCK}, with 2 messages unsent`,
  ],
  ["write() {}, close: () => new Promise(() => {})", STUCK],
])("a module with `%s` holds up no other, and its close rejects", async ([writer, message], { expect }) => {
  const open = (members) => openModule(moduleOf(`export default () => ({ ${members} })`));
  const [output, other] = await Promise.all([open(writer), open("write() {}")]);
  for (const text of ["a", "b"]) output.send(text);
  await other.pace(["a", "b"], 20);
  await other.close();
  expect(other.stats().sent).toBe(2);
  await expect(output.close()).rejects.toThrow(new Error(message));
  expect(output.stats().queued).toBe(0);
});

test.concurrent("a close waits for a message that is further off than that", async ({ expect }) => {
  const output = await openModule(moduleOf("export default () => ({ write() {} })"));
  output.send("a", timers.now() + 7000);
  await output.close();
  expect(output.stats()).toMatchObject({ sent: 1, failed: 0 });
});

test.concurrent("a FIFO that nobody opens rejects", async (context) => {
  const path = newFifo(context);
  await context.expect(openFile(path)).rejects.toThrow(`nothing opened the FIFO ${path} for reading in 5 s`);
});

test.concurrent("the close of a FIFO that stays full rejects", async (context) => {
  const path = newFifo(context);
  const reader = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  const output = await openFile(path);
  output.send(new Uint8Array(2 ** 21));
  await context.expect(output.close()).rejects.toThrow(`${STUCK}, with 1 message unsent`);
  closeSync(reader);
});
