// The examples of docs/output.md that run on Node, as they stand, against stand-ins for their devices.
import { execFile } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { transformSync } from "esbuild";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { parsePage } from "../src/markdown";
import { createSandbox, workspaceRoot } from "../src/sandbox";

const sandbox = createSandbox();
afterAll(() => rmSync(sandbox, { recursive: true }));

function example(heading) {
  const text = readFileSync(join(workspaceRoot, "docs/output.md"), "utf8");
  return parsePage(text.slice(text.indexOf(`# ${heading}\n`))).examples[0].code;
}

function write(name, source) {
  mkdirSync(dirname(join(sandbox, name)), { recursive: true });
  writeFileSync(join(sandbox, name), transformSync(source, { loader: "ts" }).code);
}

async function run(source) {
  write("stand-ins/main.mjs", source);
  const options = { cwd: join(sandbox, "stand-ins"), timeout: 50_000 };
  return (await promisify(execFile)(process.execPath, ["main.mjs"], options)).stdout;
}

/** Runs an example that sends to `address` and `port`, and gives its packets. */
async function packetsOf(source) {
  const packets = [];
  const receiver = createSocket("udp4", (packet) => packets.push(packet)).bind(0, "127.0.0.1");
  onTestFinished(() => void receiver.close());
  await once(receiver, "listening");
  await run(`const { address, port } = ${JSON.stringify(receiver.address())}; ${source}`);
  // The last packets may not have been read yet.
  await new Promise(setImmediate);
  return packets;
}

test("the RTP stream has every sample, in numbered packets", async () => {
  const packets = await packetsOf(`
    const pcm = Int16Array.from({ length: 1000 }, (_, index) => index - 500);
    ${example("An RTP stream")}`);
  const headers = packets.map((packet) => packet.toString("hex", 0, 8));
  expect(headers).toEqual(["800b000000000000", "800b0001000001b9", "800b000200000372"]);
  const sound = Buffer.concat(packets.map((packet) => packet.subarray(12)));
  const samples = Array.from({ length: sound.length / 2 }, (_, index) => sound.readInt16BE(2 * index));
  expect(samples).toEqual(Array.from({ length: 1000 }, (_, index) => index - 500));
});

test("the MIDI clock changes its tempo, and stops with no note hanging", async () => {
  write("stand-ins/midi", "");
  const notingPulses = `
    const openFile = async (path) => {
      const output = await (await import("@tickwork/node/output")).openFile(path);
      return { ...output, send: (data, due) => output.send(data, due) ?? (data[0] === 0xf8 && console.log(due)) };
    };`;
  const source = example("A MIDI clock").replace(/^import \{ openFile.*/m, notingPulses);
  const dues = (await run(`const device = "midi"; ${source}`)).trim().split("\n");
  // A stall past the look-ahead makes a longer gap.
  const tempos = dues.slice(1).map((due, index) => Math.round(60_000 / 24 / (due - dues[index])));
  expect(tempos.filter((tempo) => tempo >= 120).join(" ")).toMatch(/^(120 )+(150 ?)+$/);

  const messages = readFileSync(join(sandbox, "stand-ins/midi"), "hex").match(/f.|[89]0..../g);
  expect(messages.slice(0, 3)).toEqual(["fa", "f8", "903c64"]);
  expect(messages.slice(messages.indexOf("fc"))).toEqual(["fc", "803c00", "804000", "804300"]);
});

test("the Art-Net fade has the header of a DMX frame, and rises", async () => {
  // On a busy machine, `dropAfter` may leave some out.
  const packets = await packetsOf(example("Art-Net frames"));
  expect(packets.length).toBeGreaterThan(1);
  for (const packet of packets) {
    expect(packet.toString("latin1", 0, 8)).toBe("Art-Net\0");
    expect(packet.toString("hex", 8, 18)).toMatch(/^0050000e..0001000200$/);
    expect([...packet.subarray(18)]).toEqual(Array(512).fill(Math.round((255 * (packet[12] - 1)) / 40)));
  }
});

test("the GPIO module makes 200 pulses on its line, and releases it", async () => {
  const mock = `
    exports.Chip = class {};
    exports.Line = class {
      constructor(_chip, number) { this.log = number + " " }
      requestOutputMode() { this.log += "out " }
      setValue(level) { this.log += level }
      release() { console.log(this.log) }
    };`;
  write("stand-ins/node_modules/node-libgpiod/index.js", mock);
  writeFileSync(join(sandbox, "stand-ins/package.json"), '{ "type": "module" }');
  write("stand-ins/gpio-line.js", example("A GPIO line"));
  expect(await run(example("Steps on that line"))).toBe(`17 out ${"10".repeat(200)}\n`);
});
