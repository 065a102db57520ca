import {
  closeSync,
  constants,
  existsSync,
  openSync,
  readFileSync,
  readSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { timers } from "../../dist/index.js";
import { openFile } from "../../dist/output.js";
import { connect, kept, newFifo, scratch, until } from "./support";

function newFile(text) {
  const path = join(scratch(), "file");
  writeFileSync(path, text);
  return path;
}

/** Opens a FIFO's other end. The function that it returns gives what is there, and never waits. */
function readerOf(path) {
  const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  onTestFinished(() => closeSync(fd));
  const buffer = Buffer.alloc(2 ** 20);
  return () => {
    try {
      return buffer.toString("utf8", 0, readSync(fd, buffer));
    } catch (error) {
      if (error.code !== "EAGAIN") throw error;
      return "";
    }
  };
}

test.each([String, pathToFileURL])("appends to a file that is named by %o", async (toName) => {
  const path = newFile("old ");
  const output = await openFile(toName(path));
  await output.pace(["a", "b"], 1);
  await output.close();
  expect(readFileSync(path, "utf8")).toBe("old ab");
});

test("creates nothing, and rejects with the cause", async () => {
  const path = join(scratch(), "absent");
  await expect(openFile(path)).rejects.toMatchObject({
    code: "ENOENT",
    message: expect.stringContaining(path),
  });
  expect(existsSync(path)).toBe(false);
  await expect(openFile(2 ** 30)).rejects.toMatchObject({ code: "EBADF" });
});

test("leaves open a descriptor that it was given", async () => {
  const path = newFile("");
  const fd = openSync(path, "w");
  const output = await openFile(fd);
  output.send("a");
  await output.close();
  writeSync(fd, "b");
  closeSync(fd);
  expect(readFileSync(path, "utf8")).toBe("ab");
});

test("waits for a FIFO's reader", async (context) => {
  const path = newFifo(context);
  const opening = kept(openFile(path));
  await timers.sleep(150);
  const read = readerOf(path);
  (await opening).send("a");
  expect(await until(read)).toBe("a");
});

test("a full FIFO keeps its messages whole and in order, and holds up no other output", async (context) => {
  const path = newFifo(context);
  const read = readerOf(path);
  const [output, other] = [await kept(openFile(path)), await connect()];
  const texts = ["a", "b", "c"].map((letter) => letter.repeat(1_500_000));
  for (const text of texts) output.send(text);
  await other.output.pace(["1", "2", "3"], 10);
  expect(output.stats()).toMatchObject({ queued: 3, sent: 0 });

  let all = "";
  await until(() => {
    all += read();
    return all.length >= 4_500_000;
  });
  await output.close();
  expect(all === texts.join("")).toBe(true);
  expect(output.stats()).toMatchObject({ queued: 0, sent: 3, failed: 0 });
});
