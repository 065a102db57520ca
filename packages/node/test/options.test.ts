import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { clock, createScheduler, timers } from "../dist/index.js";
import { countingSuspend } from "../src/clocks";
import { entry, onLinux, printed, runNode } from "./program";

const reportDriver = `
  console.log(timers.clock.name);
  try { createScheduler({ native: true }) } catch (error) { console.log(error.message) }
  timers.after(1, () => console.log("ran"));`;

test("the addon is the default", ({ skip }) => {
  skip(!onLinux, "it needs Linux");
  expect(timers.clock).toBe(clock);
  expect(clock.name).toBe("timerfd");
  expect(createScheduler({ native: true, precise: true, countSuspend: true }).clock.name).toBe("timerfd");
});

test("native: false forces setTimeout", () => {
  expect(createScheduler({ native: false }).clock.name).toBe("setTimeout");
});

test("a scheduler's methods work when they are taken off it", async () => {
  for (const { sleep, after } of [timers, createScheduler()]) {
    const timer = after(0, () => {});
    await sleep(1);
    expect(timer.runs).toBe(1);
  }
});

test("a bad option is named", () => {
  expect(() => createScheduler({ precise: "yes" })).toThrow(
    new TypeError('precise must be true or false, got "yes"'),
  );
  expect(() => createScheduler(true)).toThrow(new TypeError("options must be an object, got true"));
});

test("the package can be required", () => {
  const source = `require(${JSON.stringify(fileURLToPath(entry))}).timers.after(1, () => console.log("ran"))`;
  expect(runNode(["--no-warnings", "-e", source])).toEqual(printed("ran"));
});

const disguised = (disguise, source) =>
  runNode([
    "--input-type=module",
    "-e",
    `${disguise}; const { timers, createScheduler, setThreadPriority } = await import("${entry}"); ${source}`,
  ]).out;

test.each([
  ["another system", 'Object.defineProperty(process, "platform", { value: "aix" })', "this is aix"],
  [
    "another processor",
    'Object.defineProperty(process, "arch", { value: "z80" })',
    "built without it.*z80.*",
  ],
  ["Deno's version", 'process.versions.deno = "2"', "this is Deno.*"],
])("with %s it falls back, and native: true says why", (_name, disguise, reason) => {
  expect(disguised(disguise, reportDriver)).toMatch(new RegExp(`^setTimeout\n.*${reason}\nran$`));
});

test("on a model of macOS, only native: true loads the addon", () => {
  const disguise = `
    Object.defineProperty(process, "platform", { value: "darwin" });
    (await import("node:module")).syncBuiltinESMExports(Object.assign((await import("node:fs")).default, { existsSync: () => true }));
    const thread = { arm() {}, hold() {}, letGo() {} };
    process.dlopen = (module) => {
      console.log("loaded");
      module.exports = { checkTimer() {}, createThreadTimer: () => thread, setPriority: (level) => console.log(level) };
    }`;
  const source = `
    createScheduler({ precise: true, countSuspend: true });
    setThreadPriority("normal");
    try { setThreadPriority("high") } catch (error) { console.log(/native: true/.test(error.message)) }
    console.log(createScheduler({ native: true }).clock.name, createScheduler().clock.name, timers.clock.name);
    setThreadPriority("high");`;
  expect(disguised(disguise, source)).toBe("true\nloaded\nthread setTimeout setTimeout\n1");
});

test.for(["--frozen-intrinsics", "--stack-trace-limit=0", "--enable-source-maps"])(
  "the addon is found under %s, and stack traces are left as they were",
  (flag, { skip }) => {
    skip(!onLinux, "it needs Linux");
    const source = `
      const state = () => [Error.stackTraceLimit, Error.prepareStackTrace].join();
      const before = state();
      console.log((await import("${entry}")).clock.name, state() === before);`;
    expect(runNode([flag, "--no-warnings", "--input-type=module", "-e", source])).toEqual(
      printed("timerfd true"),
    );
  },
);

test("without the addon, countSuspend adds a suspend but not a change of the wall clock", () => {
  const machine = { monotonic: 5e6, wall: 1e12, uptime: 80 };
  const micros = countingSuspend(
    () => machine.monotonic,
    () => machine.wall,
    () => machine.uptime,
  );
  machine.wall += 3_600_000;
  expect(micros()).toBe(5e6);
  machine.wall -= 7_200_000;
  expect(micros()).toBe(5e6);
  machine.wall += 60_000;
  machine.uptime += 60;
  expect(micros()).toBe(65e6);
  machine.monotonic += 1;
  expect(micros()).toBe(65e6 + 1);
});
