import { spawnSync } from "node:child_process";
import * as entry from "@tickwork/node/output";
import { findBun } from "@tickwork/runtimes/binaries";
import { expect, test } from "vitest";
import { KINDS } from "./net/outputs.js";
import { runForJson } from "./run";

const NODE = [process.execPath, "--input-type=module", "-e"];
const NO_ADDON = 'process.dlopen = () => { throw new Error("the test took it away") };';

/** A command, what it runs first, and the options of the output. */
const SET_UPS = {
  Node: [NODE, "", {}],
  "Node, precise": [NODE, "", { precise: true }],
  "Node, real-time": [NODE, "", { priority: "realtime" }],
  "Node without the addon": [NODE, NO_ADDON, {}],
  Bun: [[findBun(), "--no-install", "-e"], "", {}],
};

const canBeRealtime = spawnSync("chrt", ["--fifo", "1", "true"]).status === 0;
const rows = Object.keys(KINDS).flatMap((kind) => Object.keys(SET_UPS).map((name) => [kind, name]));

test.for(rows)("%s keeps the rules on %s", async ([kind, name], { skip }) => {
  skip(process.platform !== "linux", "it needs Linux");
  const [command, first, options] = SET_UPS[name];
  skip("priority" in options && !canBeRealtime, 'this machine does not grant the priority "realtime"');
  const source = `${first}
    const { checkOutput } = await import("./test/net/output-rules.js");
    console.log(JSON.stringify(await checkOutput("${kind}", ${JSON.stringify(options)})));`;
  const { checks, breaches } = await runForJson([...command, source]);
  expect(breaches).toEqual([]);
  expect(checks).toBeGreaterThan(6);
});

test("every kind of output has a row", () => {
  expect(Object.keys(KINDS).sort()).toEqual(Object.keys(entry).sort());
});
