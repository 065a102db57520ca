import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { lifetimeCases, lifetimeProgram } from "./lifetime-cases";
import { drivers, entry, onLinux, printed, runNode } from "./program";

const run = (source, ...rest) =>
  runNode(["--input-type=module", "-e", lifetimeProgram(source, entry, ...rest)]);
const setUps = [
  ...drivers.map((driver) => [driver, driver, false]),
  ...(onLinux ? [["the addon's thread", "{}", true]] : []),
];

describe.each(setUps)("a process with %s", (_title, driver, forceThread) => {
  test.each(lifetimeCases)("%s", (_name, source, out) => {
    expect(run(source, driver, forceThread)).toEqual(printed(out));
  });
});

describe.each([false, true])("with the thread: %s", (forceThread) => {
  beforeEach(({ skip }) => skip(!onLinux, "it needs Linux"));

  test("schedulers that are due together run in order, with promise jobs between them", () => {
    const source = `
      const start = timers.now() + 5, log = [];
      process.on("uncaughtException", () => log.push("error")).on("exit", () => console.log(log.join()));
      for (const n of [3, 1, 2]) {
        tickwork.createScheduler().at(start + n, () => {
          log.push(n);
          queueMicrotask(() => log.push("job"));
          if (n === 1) process.nextTick(() => { throw new Error() });
        });
      }
      while (timers.now() < start + 4);`;
    const { out } = run(source, "{}", forceThread);
    // After an uncaught exception, Node leaves the jobs for later.
    expect(out.replaceAll(",job", "")).toBe("1,error,2,3");
    expect(out).toMatch(/2,(job,)+3,job$/);
  });
});

test.for([0, 1])("a process and a worker end if the system refuses a timer after %i", (granted, { skip }) => {
  skip(!onLinux, "it needs Linux");
  const folder = mkdtempSync(join(tmpdir(), "tickwork-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const refuser = join(folder, "refuser.so");
  const input = `
    #include <errno.h>
    #include <sys/syscall.h>
    #include <unistd.h>
    static __thread int calls;
    int timerfd_settime(int fd, int flags, void *setting, void *old) {
      if (calls++ < ${granted}) return syscall(SYS_timerfd_settime, fd, flags, setting, old);
      errno = EPERM;
      return -1;
    }`;
  execFileSync("cc", ["-shared", "-fPIC", "-xc", "-o", refuser, "-"], { input });
  // Only the worker loads the addon at first, and its thread wakes after the worker has gone.
  const worker = lifetimeProgram("timers.after(300, () => {}).unref()", entry, "{}", true);
  writeFileSync(join(folder, "worker.mjs"), worker);
  writeFileSync(join(folder, "main.mjs"), lifetimeProgram("await timers.sleep(5)", entry, "{}", true));
  const source = `
    new worker_threads.Worker("./worker.mjs").on("exit", () =>
      setTimeout(() => import("./main.mjs").then(() => console.log("end")), 600))`;
  const env = { ...process.env, LD_PRELOAD: refuser };
  expect(runNode(["-e", source], { cwd: folder, env })).toEqual(printed("end"));
});

test("the addon's thread starts with the first timer, and ends with its worker", ({ skip }) => {
  skip(!onLinux, "it needs Linux");
  const source = `
    const { readdirSync } = await import("node:fs");
    const list = (name) => readdirSync("/proc/self/" + name);
    const runWorker = () => event(inWorker("timers.after(60_000, () => {}).unref()"), "exit");
    await runWorker();
    const [threads, descriptors] = [list("task"), list("fd").length];
    const newThreads = () => list("task").filter((id) => !threads.includes(id)).length;
    tickwork.createScheduler({ native: true });
    await runWorker();
    // A thread that has been joined may be listed for a moment longer.
    while (newThreads() > 0) await new Promise(setImmediate);
    console.log(list("fd").length - descriptors);
    timers.after(60_000, () => {}).unref();
    console.log(timers.clock.name, newThreads());`;
  expect(run(source, "{}", true)).toEqual(printed("0\nthread 1"));
});
