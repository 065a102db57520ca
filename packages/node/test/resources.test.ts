import { spawnSync } from "node:child_process";
import { beforeEach, describe, expect, test } from "vitest";
import { drivers, entry, onLinux, printed, runNode, runProgram } from "./program";

const head = `
  import fs from "node:fs";
  import { Worker } from "node:worker_threads";
  const timerfds = () => fs.readdirSync("/proc/self/fd").filter((fd) => {
    try { return fs.readlinkSync("/proc/self/fd/" + fd).includes("timerfd") } catch { return false }
  }).length;
  const turn = () => new Promise((done) => setTimeout(done, 1));`;
const run = (driver, source, flags) => runProgram(driver, `${head}\n${source}`, flags);

describe("descriptors", () => {
  beforeEach(({ skip }) => skip(!onLinux, "it needs Linux"));

  test("there is one while a timer runs, and none before or after", () => {
    const source = `
      console.log(timerfds());
      const sleep = timers.sleep(1);
      console.log(timerfds());
      await sleep; await turn();
      console.log(timerfds());`;
    expect(run("{}", source)).toEqual(printed("0\n1\n0"));
  });

  test("10,000 schedulers share one, and closing them frees it", () => {
    const source = `
      const all = Array.from({ length: 10_000 }, () => tickwork.createScheduler());
      for (const each of all) each.after(60_000, () => {});
      console.log(timerfds());
      for (const each of all) each.close();
      console.log(timerfds());`;
    expect(run("{}", source)).toEqual(printed("1\n0"));
  });

  test.each(drivers)("idle schedulers with %s can be dropped", (driver) => {
    const source = `
      const refs = await Promise.all(Array.from({ length: 1000 }, async () => {
        const each = tickwork.createScheduler(${driver});
        await each.sleep(1);
        return new WeakRef(each);
      }));
      await turn(); gc();
      console.log(timerfds(), refs.filter((ref) => ref.deref()).length <= 1);`;
    expect(run(driver, source, ["--expose-gc"])).toEqual(printed("0 true"));
  });

  test("timers run on when there are none to be had", () => {
    const source = `${head}
      const { timers, createScheduler } = await import("${entry}");
      console.log("start");
      const hoard = [];
      try { for (;;) hoard.push(fs.openSync("/dev/null")) } catch {}
      await timers.sleep(5);
      try { createScheduler({ native: true }) } catch (error) { console.log(error.message) }
      for (const fd of hoard) fs.closeSync(fd);
      timers.after(1, () => {});
      console.log(timerfds());`;
    const command = 'ulimit -n 128 && exec "$0" --input-type=module -e "$1"';
    const { stdout } = spawnSync("sh", ["-c", command, process.execPath, source], {
      encoding: "utf8",
      timeout: 45_000,
    });
    expect(stdout).toMatch(/^start\n.*kernel refused a timer \(too many open files\)\n1\n$/);
  });

  test("a timeout set and cancelled for each request arms the kernel's timer once", () => {
    const source = `
      let arms = 0;
      const dlopen = process.dlopen;
      process.dlopen = (module, path) => {
        dlopen(module, path);
        const { createLoopTimer } = module.exports;
        module.exports.createLoopTimer = (...args) => {
          const native = createLoopTimer(...args);
          return { ...native, arm: (at) => (arms++, native.arm(at)) };
        };
      };
      const counted = (await import("${entry}")).timers;
      for (let request = 0; request < 1000; request++) {
        const timeout = counted.after(60_000, () => {});
        await new Promise(setImmediate);
        timeout.restart().cancel();
      }
      console.log(arms);`;
    expect(runNode(["--input-type=module", "-e", source])).toEqual(printed("1"));
  });

  test("the loop does not turn while a far timer waits", () => {
    const source = `
      let reads = 0;
      const clock = { micros: () => (reads++, timers.clock.micros()), createAlarm: (wake) => timers.clock.createAlarm(wake) };
      const timer = new tickwork.Scheduler(clock).after(60_000, () => {});
      reads = 0;
      setTimeout(() => { console.log(reads); timer.cancel() }, 300);`;
    expect(run("{}", source)).toEqual(printed("0"));
  });
});

describe.each(drivers)("worker threads with %s", (driver) => {
  beforeEach(({ skip }) => skip(!onLinux, "it needs Linux"));

  const start = (body) => `new Worker(\`
    import { parentPort } from "node:worker_threads";
    const timers = (await import("${entry}")).createScheduler(${driver});
    ${body}\`, { eval: true })`;

  test("leave no descriptor when they are terminated", () => {
    const source = `
      for (let i = 0; i < 4; i++) {
        const worker = ${start(`
          timers.after(60_000, () => {});
          timers.every(0.05, () => {});
          timers.after(1, () => { parentPort.postMessage(0); while (\${i % 2}); });`)};
        await new Promise((done) => worker.once("message", done));
        await worker.terminate();
      }
      console.log(timerfds());
      await timers.sleep(1);`;
    expect(run(driver, source)).toEqual(printed("0"));
  });

  test("report a callback's error", () => {
    const source = `
      const { once } = await import("node:events");
      console.log((await once(${start(`timers.every(1, () => { throw new Error("oops") })`)}, "error"))[0].message);`;
    expect(run(driver, source)).toEqual(printed("oops"));
  });
});
