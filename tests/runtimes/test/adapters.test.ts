import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import * as browser from "@tickwork/browser";
import * as deno from "@tickwork/deno";
import * as node from "@tickwork/node";
import { packageFolder } from "@tickwork/runtimes/project";
import { expect, test } from "vitest";
import { useProject } from "./project";

test("the adapters export the same names, but for Node's thread priority and the browser's frame loop", () => {
  const names = Object.keys(node).filter((name) => name !== "setThreadPriority");
  expect(names).toContain("createScheduler");
  expect(Object.keys(deno).sort()).toEqual(names.toSorted());
  expect(Object.keys(browser).sort()).toEqual([...names, "runFrames"].sort());
});

/** A built file with the chunks that it imports. */
function withChunks(adapter, file) {
  const code = readFileSync(join(packageFolder(adapter), "dist", file), "utf8");
  const chunks = code.match(/(?<=from "\.\/)[^"]+/g) ?? [];
  return [code, ...chunks.map((chunk) => withChunks(adapter, chunk))].join("\n");
}

test.each([
  ["browser", []],
  ["deno", ["node:async_hooks"]],
])("the %s adapter uses nothing of Node's but %j", (adapter, modules) => {
  const code = withChunks(adapter, "index.js");
  expect(new Set(code.match(/(?<=from ")[^".][^"]*/g))).toEqual(
    new Set(["@tickwork/core", "@tickwork/core/host", ...modules]),
  );
  expect(code).not.toMatch(/\bprocess\.\w|setImmediate|\bBuffer\b/);
});

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

test.each(["node", "browser", "deno"])("one program type-checks on the %s adapter", (adapter) => {
  const shared = `
    import { clock, type CreateSchedulerOptions, createScheduler, type Driver, timers } from "@tickwork/${adapter}";
    const options: CreateSchedulerOptions = { precise: true, countSuspend: true, native: false, onError: (_, timer) => timer.cancel() };
    export const names: string[] = [clock.name, timers.clock.name, createScheduler(options).clock.name];
    export const driver: Driver = clock;`;
  const inPage = 'createScheduler({ worker: new Worker("own.js") });';
  const { run } = useProject(adapter, { "main.ts": shared + (adapter === "browser" ? inPage : "") });
  const lib = adapter === "browser" ? "es2022,dom" : "es2022";
  const flags = ["--noEmit", "--strict", "--skipDefaultLibCheck", "--module", "nodenext", "--lib", lib];
  expect(run(process.execPath, tsc, ...flags, "main.ts")).toEqual({ status: 0, stdout: "", stderr: "" });
});
