// No program here keeps its core busy while it is real-time.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import { setThreadPriority } from "../dist/index.js";
import { lifetimeProgram } from "./lifetime-cases";
import { entry, onLinux, printed, runNode } from "./program";

const head = `
  const fs = await import("node:fs");
  const { execFileSync } = await import("node:child_process");
  const { setThreadPriority } = tickwork;
  const levelOf = (sched) => (/^policy +: +1$/m.test(sched) ? "realtime" : /^se.slice +: +100000$/m.test(sched) ? "high" : "normal");
  const level = (thread = "thread-self") => levelOf(fs.readFileSync("/proc/" + thread + "/sched", "utf8"));
  const raised = () => fs.readdirSync("/proc/self/task").filter((id) => level("self/task/" + id) !== "normal").length;
  const attempt = (level) => { try { setThreadPriority(level) } catch (error) { console.log(error.message) } };`;
const OTHER_COPY = 'const other = (await import("node:module")).createRequire(entry)("./index.cjs");';
const program = (source, forceThread) => lifetimeProgram(head + source, entry, "{}", forceThread);
const run = (...args) => runNode(["--input-type=module", "-e", program(...args)]);

const sched = "/proc/self/sched";
const canSee = existsSync(sched);
const granted = {
  high: canSee && /^se.slice/m.test(readFileSync(sched, "utf8")),
  realtime: canSee && spawnSync("chrt", ["--fifo", "1", "true"]).status === 0,
};

test("a bad level is named", () => {
  const expected = 'level must be "normal", "high" or "realtime", got';
  expect(() => setThreadPriority("max")).toThrow(new RangeError(`${expected} "max"`));
  expect(() => setThreadPriority(1)).toThrow(new TypeError(`${expected} 1`));
  expect(() => setThreadPriority()).toThrow(new TypeError(`${expected} undefined`));
});

test('without the addon it says so, and "normal" has nothing to undo', () => {
  const source = `
    Object.defineProperty(process, "platform", { value: "aix" });
    const { setThreadPriority } = await import("${entry}");
    setThreadPriority("normal");
    try { setThreadPriority("high") } catch (error) { console.log(error.message) }`;
  expect(runNode(["--input-type=module", "-e", source]).out).toMatch(
    /^the thread's priority cannot be "high": it needs the addon, but .* this is aix$/,
  );
});

describe.each(["high", "realtime"])("%s", (name) => {
  beforeEach(({ skip }) => skip(!granted[name], `this machine does not grant the priority "${name}"`));

  test("is the calling thread's alone, keeps its niceness, and can be undone", () => {
    const source = `
      const os = await import("node:os");
      const nice = Math.min(os.getPriority() + 1, 19);
      os.setPriority(nice);
      setThreadPriority("${name}");
      await event(inWorker("timers.after(60_000, () => {}); parentPort.postMessage(0)"), "message");
      console.log(level(), raised(), levelOf(execFileSync("cat", ["${sched}"], { encoding: "utf8" })));
      setThreadPriority("normal");
      console.log(raised(), os.getPriority() === nice);
      process.exit();`;
    expect(run(source)).toEqual(printed(`${name} 1 normal\n0 true`));
  });

  test("in a worker leaves the main thread alone", () => {
    const source = `
      const body = 'tickwork.setThreadPriority("${name}"); timers.after(60_000, () => {}); parentPort.postMessage(0)';
      await event(inWorker(body), "message");
      console.log(level(), raised());
      process.exit();`;
    expect(run(source)).toEqual(printed("normal 1"));
  });

  test("is followed by the addon's thread", () => {
    const source = `
      for (const each of ["${name}", "normal"]) {
        setThreadPriority(each);
        for (let i = 0; i < 3; i++) await timers.sleep(20);
        console.log(raised());
      }`;
    expect(run(source, true)).toEqual(printed("2\n0"));
  });

  test("is undone for the addon's thread through another copy of the package", () => {
    const source = `
      ${OTHER_COPY}
      other.setThreadPriority("normal");
      for (const set of [() => setThreadPriority("${name}"), () => other.setThreadPriority("normal")]) {
        set();
        for (let i = 0; i < 3; i++) await timers.sleep(20);
        console.log(raised());
      }`;
    expect(run(source, true)).toEqual(printed("2\n0"));
  });
});

describe("what the operator gave", () => {
  beforeEach(({ skip }) =>
    skip(!granted.high || !granted.realtime, 'this machine does not grant both "high" and "realtime"'),
  );

  /** What `source` prints when a command starts it. `state()` gives a thread's policy, priority, niceness and slice. */
  function under(command, source, forceThread) {
    const state = `
      const chrt = (...args) => execFileSync("chrt", args.map(String), { encoding: "utf8" });
      const state = (id = process.pid) => [
        ...chrt("-p", id).match(/\\S+$/gm),
        fs.readFileSync("/proc/self/task/" + id + "/stat", "utf8").split(" ")[18],
        fs.readFileSync("/proc/self/task/" + id + "/sched", "utf8").match(/^se.slice.* (\\d+)$/m)?.[1],
      ].join(" ").trim();`;
    const [file, ...args] = [...command.split(" "), process.execPath, "--input-type=module", "-e"];
    const options = { encoding: "utf8", timeout: 45_000 };
    const { stdout, stderr } = spawnSync(file, [...args, program(state + source, forceThread)], options);
    return stdout.trim() + stderr;
  }

  test.each([
    ["chrt --fifo 50", "SCHED_FIFO 50 0"],
    ["chrt --fifo 1", "SCHED_FIFO 1 0"],
    ["chrt --rr 20", "SCHED_RR 20 0"],
  ])("stays on every thread under %s, an output's and the addon's too", (command, given) => {
    const source = `
      const seen = new Set();
      const { openFile } = await import(new URL("output.js", entry).href);
      const output = await openFile("/dev/null");
      for (const each of ["normal", "realtime", "high", "normal"]) {
        setThreadPriority(each);
        for (let i = 0; i < 3; i++) await timers.sleep(5);
        for (const id of fs.readdirSync("/proc/self/task")) seen.add(state(id).split(" ", 3).join(" "));
      }
      await output.close();
      console.log([...seen].join());`;
    expect(under(command, source, true)).toBe(given);
  });

  test.each(["env", "chrt --batch 0", "chrt --idle 0", "chrt --reset-on-fork --other 0", "nice -n -39"])(
    'comes back with "normal" under %s',
    (command) => {
      const source = `
        const given = state();
        for (const levels of [[], ["high"], ["realtime"], ["high", "realtime", "high"]]) {
          for (const each of levels) setThreadPriority(each);
          console.log(level());
          setThreadPriority("normal");
          if (state() !== given) console.log(given, "became", state());
        }`;
      expect(under(command, source)).toBe("normal\nhigh\nrealtime\nhigh");
    },
  );

  test("comes back through another copy of the package", () => {
    const source = `
      ${OTHER_COPY}
      const given = state();
      setThreadPriority("realtime");
      other.setThreadPriority("high");
      console.log(level());
      setThreadPriority("normal");
      console.log(other.timers !== tickwork.timers, state() === given);`;
    expect(under("chrt --batch 0", source)).toBe("high\ntrue true");
  });

  test("stays if it was given while the thread was raised", () => {
    const source = `
      setThreadPriority("realtime");
      chrt("--fifo", "-p", 50, process.pid);
      for (const each of ["realtime", "high", "normal"]) setThreadPriority(each);
      console.log(state());`;
    expect(under("env", source)).toMatch(/^SCHED_FIFO 50 /);
  });

  test('is still inherited under "high", if it is a niceness', () => {
    const source = `
      const niceOfChild = () => execFileSync("nice", { encoding: "utf8" });
      const given = niceOfChild();
      for (const levels of [["high"], ["realtime", "high"]]) {
        for (const each of levels) setThreadPriority(each);
        console.log(given < 0, niceOfChild() === given);
      }`;
    expect(under("nice -n -39", source)).toBe("true true\ntrue true");
  });
});

describe("a user with no privilege", () => {
  beforeEach(({ skip }) => skip(!onLinux || !canSee, "it needs Linux's /proc/self/sched"));

  function asUser(source) {
    const dropped = `${OTHER_COPY} if (process.getuid() === 0) process.setuid(65534); ${source}`;
    const command = 'ulimit -r 0 && exec "$0" --input-type=module -e "$1"';
    const options = { encoding: "utf8", timeout: 45_000 };
    return spawnSync("bash", ["-c", command, process.execPath, program(dropped)], options).stdout.trim();
  }

  test('is refused "realtime", and told what would grant it', () => {
    expect(asUser('attempt("realtime"); console.log(level())')).toMatch(
      /^the thread's priority cannot be "realtime": .*operation not permitted.*CAP_SYS_NICE.*ulimit -r.*\nnormal$/,
    );
  });

  test('keeps "high" through a refusal in another copy of the package', ({ skip }) => {
    skip(!granted.high, 'this machine does not grant the priority "high"');
    const source = `
      attempt("high");
      try { other.setThreadPriority("realtime") } catch { console.log(level()) }`;
    expect(asUser(source)).toBe("high");
  });

  test('gets "high", keeps it through a refusal, and can undo it', ({ skip }) => {
    skip(!granted.high, 'this machine does not grant the priority "high"');
    const source = `for (const each of ["high", "realtime", "normal"]) { attempt(each); console.log(level()) }`;
    expect(asUser(source)).toMatch(/^high\n.*cannot be "realtime".*\nhigh\nnormal$/);
  });
});
