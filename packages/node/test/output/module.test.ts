import { readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { timers } from "../../dist/index.js";
import { openModule } from "../../dist/output.js";
import { connect, HOUR, kept, moduleOf, scratch, until } from "./support";

const LOGGER = `async (path) => {
  const { appendFileSync } = await import("node:fs");
  const log = (text) => appendFileSync(path, text + " ");
  return {
    name: "writer",
    async write(bytes) {
      log(this.name + ":" + bytes.constructor.name + ":" + bytes);
      await new Promise((done) => setTimeout(done, 5));
      log("done");
    },
    close: async () => log("closed"),
  };
}`;

test.each([
  ["a.mjs", `export default ${LOGGER}`],
  ["a.cjs", `module.exports = ${LOGGER}`],
  ["compiled.cjs", `exports.__esModule = true; exports.default = ${LOGGER}`],
])("%s gets data, then each message once the last is done, and then close", async (name, source) => {
  const [path, log] = [name, "log"].map((file) => join(scratch(), file));
  writeFileSync(path, source);
  const output = await openModule(relative(".", path), { data: log });
  output.send(Uint8Array.of(1, 2));
  output.send("a");
  await output.close();
  expect(readFileSync(log, "utf8")).toBe("writer:Uint8Array:1,2 done writer:Uint8Array:97 done closed ");
});

test.each([
  ["throw new RangeError('at import')", new RangeError("at import")],
  ["export default () => { throw new Error('no such line') }", "no such line"],
  ["export default async () => { throw new Error('no such port') }", "no such port"],
  ["export const open = () => {}", /^the default export of .* must be a function, got undefined$/],
  ["export default () => ({})", /^write, of what .* gave, must be a function, got undefined$/],
  ["process.exit(3)", "the output's thread exited with code 3"],
])("the open of `%s` rejects", async (source, error) => {
  await expect(openModule(moduleOf(source))).rejects.toThrow(error);
});

test("a module that is not there rejects with its code", async () => {
  await expect(openModule(join(scratch(), "absent.js"))).rejects.toMatchObject({
    code: "ERR_MODULE_NOT_FOUND",
  });
});

test("a write that throws or rejects goes to onError with its fields, and later messages still go", async () => {
  const source = `export default () => ({ write([kind]) {
    if (kind === 1) throw Object.assign(new TypeError("thrown"), { code: "EPIN", retry() {} });
    if (kind === 2) return Promise.reject("rejected");
  } })`;
  const errors = [];
  const output = await openModule(moduleOf(source), { onError: (error) => errors.push(error) });
  for (const kind of [1, 2, 0]) output.send(Uint8Array.of(kind));
  await output.close();
  expect(errors).toEqual([expect.any(TypeError), "rejected"]);
  expect(errors[0]).toMatchObject({ message: "thrown", code: "EPIN" });
  expect(output.stats()).toMatchObject({ sent: 1, failed: 2 });
});

test("an error keeps its causes, and an error event becomes an error", async () => {
  const source = `export default () => {
    const error = new AggregateError([Object.assign(new Error("refused"), { code: "ECONNREFUSED" })]);
    throw new (class { get message() { return "no link" } get error() { return error } })();
  }`;
  const error = await openModule(moduleOf(source)).catch((thrown) => thrown);
  expect([String(error), error.cause.name, error.cause.errors[0].code]).toEqual([
    "Error: no link",
    "AggregateError",
    "ECONNREFUSED",
  ]);
});

test("an error whose getter throws is a failed write, and no more", async () => {
  const source = `export default () => ({ write() { throw { message: "m", get detail() { throw 1 } } } })`;
  const output = await openModule(moduleOf(source), { onError() {} });
  output.send("a");
  await output.close();
  expect(output.stats()).toMatchObject({ failed: 1, queued: 0 });
});

test.each(["", "setInterval(() => {}, 100);"])(
  "what a module has buffered gets out at its close, with `%s`",
  async (other) => {
    const source = `
    import { createWriteStream } from "node:fs";
    ${other}
    export default (path, file = createWriteStream(path)) => ({
      write: (bytes) => void file.write(bytes),
      close: () => void file.end("."),
    });`;
    const path = join(scratch(), "file");
    const output = await openModule(moduleOf(source), { data: path });
    for (const text of "abcde") output.send(text);
    await output.close();
    expect(readFileSync(path, "utf8")).toBe("abcde.");
  },
);

test("a close that throws rejects", async () => {
  const output = await openModule(
    moduleOf("export default () => ({ write() {}, close() { throw new Error('stuck') } })"),
  );
  await expect(output.close()).rejects.toThrow("stuck");
});

test.each([
  ["process.exit(3)", "exited with code 3"],
  ["setImmediate(() => { throw new Error('lost') })", "died: lost"],
])("a thread that does `%s` closes its output, says so once, and touches no other", async (death, what) => {
  const errors = [];
  const url = moduleOf(`export default () => ({ write: () => new Promise(() => { ${death} }) })`);
  const [output, other] = [
    await kept(openModule(url, { onError: (error) => errors.push(error) })),
    await connect(),
  ];
  const pacing = output.pace(["a", "b"], HOUR, { lookahead: 2 * HOUR }).catch((error) => error);
  await until(() => errors.length);
  expect(await pacing).toMatchObject({
    name: "Error",
    message: expect.stringContaining(what),
    cause: errors[0],
  });
  expect(() => output.send("c")).toThrow("the output is closed");
  await output.close();
  await timers.sleep(20);
  expect(errors.map(String)).toEqual([`Error: the output's thread ${what}, with 2 messages unsent`]);
  expect(output.stats()).toMatchObject({ queued: 0, sent: 0, failed: 2 });
  other.output.send("a");
  expect(await other.heard(1)).toEqual(["a"]);
});
