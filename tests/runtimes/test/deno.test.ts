import { findDeno } from "@tickwork/runtimes/binaries";
import { beforeEach, describe, expect, test } from "vitest";
import { fakeTimersScript } from "./fake-timers-script";
import { useProject } from "./project";

const onLinux = process.platform === "linux";
const FFI = ["--allow-ffi"];
const IMPORT = 'import { clock, createScheduler, hours, Stopwatch, timers } from "@tickwork/deno";';
const printed = (stdout) => ({ status: 0, stdout, stderr: "" });

function run(flags, main, prelude = "") {
  const files = { "prelude.js": prelude, "main.js": `import "./prelude.js"; ${IMPORT}\n${main}` };
  return useProject("deno", files).run(findDeno(), "run", ...flags, "main.js");
}

/** Prints each use of FFI that Deno would have had to ask about. */
const REPORT_PROMPTS = `
  const check = () => Deno.permissions.querySync({ name: "ffi" }).state === "granted" || console.log("prompt");
  for (const [owner, name] of [[Deno, "dlopen"], [Deno.UnsafeFnPointer.prototype, "call"]]) {
    const real = owner[name];
    owner[name] = function (...args) { check(); return real.apply(this, args); };
  }
  Deno.permissions.request = Deno.permissions.requestSync = () => console.log("prompt");`;

test.each([[[]], [["--deny-ffi"]], [["--allow-ffi=./own.so"]], [["--allow-ffi", "--deny-ffi=./own.so"]]])(
  "with %o it runs on setTimeout, and asks for nothing",
  (flags) => {
    const main = `
      for (const options of [{}, { precise: true }, { countSuspend: true }]) {
        for (const ms of [0, 1, 10]) await createScheduler(options).sleep(ms);
      }
      try { createScheduler({ native: true }); } catch (error) { console.log(clock.name, error.message); }`;
    const { stdout, ...rest } = run(flags, main, REPORT_PROMPTS);
    expect(rest).toEqual({ status: 0, stderr: "" });
    expect(stdout).toMatch(
      /^setTimeout native is true, but timerfd cannot be used: .*(--allow-ffi\)|Linux.*)$/,
    );
  },
);

describe("on timerfd", () => {
  beforeEach(({ skip }) => skip(!onLinux, "it needs Linux"));

  const NO_TIMEOUTS = "const real = setTimeout; globalThis.setTimeout = (fn) => real(fn, 2 ** 31 - 1);";
  const COUNT_TIMERFDS = `
    const timerfds = () => [...Deno.readDirSync("/proc/self/fd")].filter(({ name }) => {
      try { return Deno.readLinkSync("/proc/self/fd/" + name).includes("timerfd"); } catch { return false; }
    }).length;`;

  test("a short wait ends without any timeout, unless native is false", () => {
    const main = `
      import { setTimeout as delay } from "node:timers/promises";
      for (let i = 0; i < 20; i++) await createScheduler({ native: true }).sleep(1);
      // It waits alone, since a later alarm would wake it. The clock is held back so that it is not overdue.
      const time = performance.now();
      performance.now = () => time;
      const forced = createScheduler({ native: false }).after(1, () => {});
      delete performance.now;
      await delay(20);
      console.log(clock.name, forced.state);
      forced.cancel();`;
    expect(run(FFI, main, NO_TIMEOUTS)).toEqual(printed("timerfd running"));
  });

  test("all schedulers share one descriptor, and idle ones hold none", () => {
    const main = `${COUNT_TIMERFDS}
      const before = timerfds();
      const sleeps = Array.from({ length: 1000 }, () => createScheduler().sleep(3));
      await null;
      const during = timerfds() - before;
      await Promise.all(sleeps);
      while (timerfds() > before) await new Promise((resolve) => setTimeout(resolve, 5));
      console.log(during <= 1);`;
    expect(run(["-A"], main)).toEqual(printed("true"));
  });

  test("schedulers that wait on it together wake in the order of their deadlines", () => {
    const main = `
      const start = timers.now() + 2;
      const ran = [];
      for (const step of [3, 1, 4, 0, 2]) createScheduler().at(start + step / 4, () => ran.push(step));
      createScheduler().at(start + 2, () => console.log(...ran));`;
    expect(run(FFI, main, NO_TIMEOUTS)).toEqual(printed("0 1 2 3 4"));
  });

  test("a timer that is set and cancelled makes no foreign call", () => {
    const prelude = `
      const { call } = Deno.UnsafeFnPointer.prototype;
      Deno.UnsafeFnPointer.prototype.call = function (...args) { console.log("call"); return call.apply(this, args); };`;
    const main = `
      for (let i = 0; i < 1000; i++) timers.after(2, () => {}).cancel();
      for (let i = 0; i < 1000; i++) { const timer = timers.after(600_000, () => {}); await null; timer.cancel(); }
      console.log(clock.name);`;
    expect(run(FFI, main, prelude)).toEqual(printed("timerfd"));
  });

  test("revoking FFI loses no timer, and brings no prompt", () => {
    const main = `
      const pending = timers.sleep(3);
      await null;
      Deno.permissions.revokeSync({ name: "ffi" });
      await pending;
      for (const ms of [1, 10]) await timers.sleep(ms);
      console.log(clock.name);`;
    expect(run(FFI, main, REPORT_PROMPTS)).toEqual(printed("setTimeout"));
  });

  test.each([
    ["the library does not load", 'Deno.dlopen = () => { throw new Error("no libc"); };'],
    ["every call fails", "Deno.UnsafeFnPointer.prototype.call = () => -1;"],
  ])("timers go on when %s", (_, prelude) => {
    expect(run(FFI, 'await timers.sleep(1); await timers.sleep(10); console.log("ran");', prelude)).toEqual(
      printed("ran"),
    );
  });

  test.each([
    ["a web worker", 'new Worker(url, { type: "module" })'],
    ["one from node:worker_threads", "new threads.Worker(url)"],
  ])("%s that is terminated with timers armed leaves no descriptor", (_, start) => {
    const worker = `${IMPORT} import { parentPort } from "node:worker_threads";
      timers.every(2, (timer) => timer.runs === 5 && (parentPort ?? self).postMessage(clock.name));`;
    const main = `import threads from "node:worker_threads"; ${COUNT_TIMERFDS}
      const url = new URL("./worker.js", import.meta.url);
      const before = timerfds();
      const names = new Set();
      for (let i = 0; i < 6; i++) {
        const worker = ${start};
        names.add(await new Promise((got) => worker.on?.("message", got) ?? (worker.onmessage = ({ data }) => got(data))));
        worker.terminate();
      }
      for (let i = 0; i < 1000 && timerfds() > before; i++) await new Promise((resolve) => setTimeout(resolve, 10));
      console.log(...names, timerfds() - before);`;
    const project = useProject("deno", { "worker.js": worker, "main.js": main });
    expect(project.run(findDeno(), "run", "-A", "main.js")).toEqual(printed("timerfd 0"));
  });
});

/** Deno's older timers: plain numbers, which only Deno.refTimer and Deno.unrefTimer understand. */
const NUMBER_HANDLES = `
  const { setTimeout: start, clearTimeout: stop } = globalThis;
  const handles = [];
  globalThis.setTimeout = (...args) => handles.push(start(...args)) - 1;
  globalThis.clearTimeout = (id) => stop(handles[id]);
  for (const name of ["refTimer", "unrefTimer"]) {
    const real = Deno[name];
    Deno[name] = (id) => real(handles[id]);
  }`;
/** Node's timers, as an older Deno gives them to npm packages: objects that Deno.unrefTimer does not take. */
const OBJECT_HANDLES = `
  import { clearTimeout, setTimeout } from "node:timers";
  Object.assign(globalThis, { setTimeout, clearTimeout });
  for (const name of ["refTimer", "unrefTimer"]) {
    const real = Deno[name];
    Deno[name] = (id) => typeof id === "number" && real(id);
  }`;

describe.each([[[]], [FFI]])("with %o", (flags) => {
  test.each([
    ["Deno's own", ""],
    ["number", NUMBER_HANDLES],
    ["object", OBJECT_HANDLES],
  ])("the process lives as long as a ref'd timer, on %s handles", (_, prelude) => {
    const main = `
      for (const options of [{}, { precise: true }]) {
        createScheduler(options).every(1, () => {}).unref();
        createScheduler(options).task(() => 0).unref();
        createScheduler(options).after(hours(1), () => {}).unref();
        createScheduler(options).after(hours(1), () => {}).pause();
      }
      timers.after(50, () => console.log("ran")).unref().ref();`;
    expect(run(flags, main, prelude)).toEqual(printed("ran"));
  });

  test("Deno.test finds no leak once the last timer has ended, and finds one before", () => {
    const tests = `
      const check = (name, fn) => Deno.test({ name, fn, sanitizeOps: true, sanitizeResources: true });
      const load = async (options) => (await import("@tickwork/deno")).createScheduler(options);
      for (const options of [{}, { precise: true }, { countSuspend: true }]) {
        for (const ms of [0, 1, 4, 10]) {
          check("ended", async () => (await load(options)).sleep(ms));
          check("ended in a series", async () => {
            const timers = await load(options);
            await new Promise((resolve) => timers.every(ms || 0.1, (timer) => timer.runs > 2 && resolve(timer.cancel())));
          });
          check("cancelled at once", async () => (await load(options)).after(ms, () => {}).cancel());
          check("cancelled while waiting", async () => {
            const timer = (await load(options)).after(ms, () => {});
            await null;
            timer.cancel();
          });
          check("closed", async () => {
            const timers = await load(options);
            timers.every(ms + 1, () => {});
            await timers.sleep(1);
            timers.close();
          });
        }
      }
      check("left running", async () => void (await load()).after(600_000, () => {}));`;
    const { stdout } = useProject("deno", { "a.test.js": tests }).run(findDeno(), "test", ...flags);
    expect(stdout.match(/^.* \.\.\. FAILED/gm), stdout).toEqual(["left running ... FAILED"]);
    expect(stdout).toContain("60 passed | 1 failed");
  });

  test("a chain of zero delays does not starve timeouts or I/O", () => {
    const main = `
      const chain = timers.task(() => 0);
      await new Promise((resolve) => setTimeout(resolve, 20));
      await crypto.subtle.digest("SHA-256", new Uint8Array(1));
      await Deno.stdout.write(new TextEncoder().encode(chain.state));
      chain.cancel();`;
    expect(run(flags, main)).toEqual(printed("running"));
  });

  // That module replaces the global MessageChannel.
  test.each([
    [0, ""],
    [0.02, ""],
    [0, 'import "node:worker_threads";'],
  ])("a chain of %d ms waits lets promises settle between its links, after stalls too %s", (ms, prelude) => {
    // A stall ends the timeout and the quicker wait in the same turn.
    const main = `
      let links = 0;
      let settled = 0;
      let overtaken = 0;
      const link = () => {
        if (settled !== links++) overtaken++;
        void (async () => {
          for (let turn = 0; turn < 10; turn++) await null;
          settled++;
          for (const end = performance.now() + 3; performance.now() < end; );
        })();
        if (links < 50) timers.after(${ms}, link);
        else console.log(overtaken);
      };
      link();`;
    expect(run(flags, main, prelude)).toEqual(printed("0"));
  });

  describe("schedulers wake by deadline, and then in the order of the calls,", () => {
    // Each program sets its alarms while the clock is frozen, so a busy machine cannot change how they wait.
    const FROZEN_CLOCK = `
      const realNow = performance.now.bind(performance);
      globalThis.frozen = undefined;
      performance.now = () => frozen ?? realNow();
      globalThis.stallUntil = (ms) => { while (realNow() < ms); };`;

    test.each([
      ["when the first is overdue as it is set", "set(1, 1); set(2, 2); frozen += 0.5; set(0, 0);"],
      ["when the last is overdue as it is set", "set(0, 1); set(1, 2); frozen += 3; set(2, 2.5);"],
      ["when all are overdue", "set(2, -1); set(0, -3); set(1, -2);"],
      ["when the first is unref'd", "set(2, 2); set(1, -1); set(0, -2).unref();"],
      ["when one was far off as it was set", "set(0, 8); frozen += 7; set(1, 9); frozen += 3; set(2, 9.5);"],
      ["within one millisecond", "set(2, 1.75); set(1, 1.5); set(0, 1.25);"],
      ["at one deadline", "set(0, 6); frozen += 4; set(1, 6); frozen += 4; set(2, 6);"],
      ["when one is ref'd again", "const first = set(0, 2); set(1, 2); set(2, 2); first.unref().ref();"],
      [
        "on different drivers",
        "set(2, 3); set(0, 1, { native: false }); set(1, 2, { countSuspend: true }); frozen += 4; set(3, 3);",
      ],
    ])("%s", (_, program) => {
      const main = `
        for (const stallMs of [0, 15]) {
          const ran = [];
          let count = 0;
          await new Promise((resolve) => {
            const start = (frozen = Math.floor(performance.now()) + 1);
            const set = (id, ms, options) => {
              count++;
              return createScheduler(options).at(start + ms, () => ran.push(id) === count && resolve());
            };
            ${program}
            stallUntil(frozen + stallMs);
            frozen = undefined;
          });
          console.log(ran.every((id, index) => id === index) || ran);
        }`;
      expect(run(flags, main, FROZEN_CLOCK)).toEqual(printed("true\ntrue"));
    });
  });

  test("each error is an uncaught one, and ends the process if nothing handles it", () => {
    const main = `
      addEventListener("error", (event) => {
        if (event.error.message === "last") return;
        event.preventDefault();
        console.log(event.error.message);
      });
      const at = timers.now() + 2;
      for (const message of ["first", "second"]) timers.at(at, () => { throw new Error(message); });
      timers.after(20, async () => { throw new Error("last"); });`;
    const result = run(flags, main);
    expect(result).toMatchObject({ status: 1, stdout: "first\nsecond" });
    expect(result.stderr).toMatch(/Uncaught.* Error: last/);
  });

  test("it follows sinon's fakes, and then returns to real time", () => {
    const main = `
      const fakes = FakeTimers.install({ toFake: ["setTimeout", "clearTimeout", "performance", "Date"] });
      const start = timers.now();
      timers.every(2, () => console.log(Math.round(timers.now() - start)), { count: 2 });
      timers.after(hours(1) + 5, () => console.log("real"));
      fakes.tick(hours(1));
      fakes.uninstall();`;
    const prelude = `
      import { createRequire } from "node:module";
      const require = createRequire(import.meta.url);
      ${fakeTimersScript()}`;
    expect(run(flags, main, prelude)).toEqual(printed("2\n4\nreal"));
  });

  test("under fakes that reach into performance.now, the stand-ins keep real time, and the process ends", () => {
    const main = `
      import { setTimeout } from "@tickwork/deno/timers";
      FakeTimers.install({ toFake: ["setTimeout", "clearTimeout", "performance"] });
      realPerformance.now = performance.now;
      timers.after(5, () => console.log("faked"));
      setTimeout(console.log, 20, "real");`;
    const prelude = `
      import { createRequire } from "node:module";
      const require = createRequire(import.meta.url);
      globalThis.realPerformance = performance;
      ${fakeTimersScript()}`;
    expect(run(flags, main, prelude)).toEqual(printed("real"));
  });

  test("countSuspend takes a jump of the wall clock for a suspend, unless the kernel denies it", () => {
    const main = `
      const watch = new Stopwatch(createScheduler({ countSuspend: true }).clock);
      const { now } = Date;
      for (const shift of [3, -5]) {
        Date.now = () => now() + hours(shift);
        console.log(Math.round(watch.elapsed() / hours(1)));
      }`;
    expect(run(flags, main)).toEqual(printed(flags.length && onLinux ? "0\n0" : "3\n3"));
  });
});

test("methods work when taken off the scheduler", () => {
  const main = `for (const { sleep, after } of [timers, createScheduler()]) { after(1, () => console.log("ran")); await sleep(2); }`;
  expect(run([], main)).toEqual(printed("ran\nran"));
});

test("a crowd shares wakes, except in precise mode", () => {
  const main =
    "console.log(clock.sharesWakes, Boolean(createScheduler({ precise: true }).clock.sharesWakes));";
  expect(run([], main)).toEqual(printed("true false"));
});

test("deno check passes on a user's file, and fails on a wrong one", () => {
  const good = `
    import { Countdown, clock, createScheduler, seconds, ticks, type Timer, timers, withTimeout } from "@tickwork/deno";
    const own = createScheduler({ precise: true, countSuspend: true, native: false, onError: console.error });
    using timer: Timer = own.every(seconds(1), (self) => self.runs, { signal: AbortSignal.timeout(5) });
    const response: Response = await withTimeout(timers, 5, (signal) => fetch("data:,", { signal }));
    for await (const { due } of ticks(timers, 1)) console.log(due, timer.state, response.ok);
    export const name: string = clock.name + new Countdown(clock, 5).remaining().toFixed();`;
  const project = useProject("deno", { "good.ts": good, "bad.ts": `${good}\ntimers.after("1", () => {});` });
  const { status, stderr } = project.run(findDeno(), "check", "--all", "good.ts");
  expect(status, stderr).toBe(0);
  expect(project.run(findDeno(), "check", "bad.ts").stderr).toContain("TS2345");
});
