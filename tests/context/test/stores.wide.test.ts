import { describe, expect, test } from "vitest";
import { describeOn, evaluate, NODES, printed, RUNTIMES } from "./runtimes";
import { testScenes } from "./scenes";

// The storage is made before Tickwork loads, as a tracing agent's is.
const head = `
  import { AsyncLocalStorage } from "node:async_hooks";
  const storage = new AsyncLocalStorage();
  const show = () => see(storage.getStore() ?? "none");
  const watchAbort = (signal) => new Promise(() => signal.addEventListener("abort", show));`;

const BY_DEFAULT = [
  [
    "a callback sees no store from whoever armed the host",
    `storage.run("a", () => timers.after(1, show)); storage.run("b", () => timers.after(8, show))`,
    "none none",
  ],
  [
    "a callback sees no store that another entered, in its pass or an earlier one",
    `const due = timers.now() + 1;
     timers.at(due, () => storage.enterWith("a"));
     timers.at(due, show);
     timers.after(4, () => storage.enterWith("b"));
     storage.run("c", () => timers.after(9, show))`,
    "none none",
  ],
  [
    "a run sees no store that the run before entered",
    `timers.every(1, () => { show(); storage.enterWith("a") }, { count: 2, missed: "burst" })`,
    "none none",
  ],
  [
    "a fired callback sees no store",
    `const t = timers.after(999, show); storage.run("a", () => t.fire())`,
    "none",
  ],
  [
    "whoever fires a callback keeps their own store",
    `const t = timers.after(999, () => storage.enterWith("a")); storage.run("b", () => { t.fire(); show() })`,
    "b",
  ],
  [
    "a callback fired from inside another's bound function sees no store",
    `const t = timers.after(9999, show); timers.after(1, storage.run("a", () => AsyncLocalStorage.bind(() => t.fire())))`,
    "none",
  ],
  [
    "the abort listener of a time limit sees no store",
    `timers.after(1, () => storage.enterWith("a"));
     await storage.run("b", () => tickwork.withTimeout(timers, 5, watchAbort)).catch(() => {})`,
    "none",
  ],
  [
    "onError sees no store, and leaves none",
    `const own = new tickwork.Scheduler(timers.clock, { onError() { show(); storage.enterWith("a") } });
     const due = own.now() + 1;
     storage.run("b", () => { for (const _ of "12") own.at(due, () => { throw 0 }) });
     await own.sleep(3)`,
    "none none",
  ],
  [
    "a bound callback sees its own",
    `for (const id of "ab") storage.run(id, () => timers.after(1, AsyncLocalStorage.bind(show)))`,
    "a b",
  ],
  [
    "code after a sleep keeps its own",
    `for (const id of "ab") storage.run(id, async () => { await timers.sleep(1); show() })`,
    "a b",
  ],
  [
    "a callback can run its own",
    `await new Promise((done) => timers.after(1, () => storage.run("a", () => setTimeout(() => done(show())))))`,
    "a",
  ],
];

const KEPT = [
  [
    "each callback sees the store of the call that set it",
    `const due = timers.now() + 2;
     storage.run("a", () => timers.at(due, show));
     timers.at(due, show);
     storage.run("b", () => timers.after(3, show));
     storage.run("c", () => timers.task(show, { delay: 4 }))`,
    "a none b c",
  ],
  [
    "each run of a series does, whatever the run before entered",
    `storage.run("a", () => timers.every(1, () => { show(); storage.enterWith("b") }, { count: 2, missed: "burst" }))`,
    "a a",
  ],
  [
    "a timer that a callback sets inherits its store",
    `storage.run("a", () => timers.after(1, () => timers.after(1, show)))`,
    "a",
  ],
  [
    "restart and fire do not change it",
    `const [t, u] = storage.run("a", () => [timers.after(1, show), timers.after(999, show)]);
     storage.run("b", () => { t.restart(); u.fire(); show() })`,
    "a b a",
  ],
  [
    "a delayed debounced call has that of the latest call",
    `const call = storage.run("maker", () => tickwork.debounce(timers, 2, show));
     for (const id of "ab") storage.run(id, call);
     await timers.sleep(4);
     storage.run("c", call);
     call()`,
    "b none",
  ],
  [
    "a throttle's calls each have their own",
    `const call = tickwork.throttle(timers, 100, show); for (const id of "abc") storage.run(id, call)`,
    "a c",
  ],
  [
    "the abort listener of a time limit has the caller's",
    `await storage.run("a", () => tickwork.withTimeout(timers, 1, watchAbort)).catch(() => {})`,
    "a",
  ],
  [
    "onError has that of the timer that failed",
    `const own = new tickwork.Scheduler(timers.clock, { onError: show });
     storage.run("a", () => own.after(1, () => { throw 0 }));
     storage.run("b", () => own.after(2, async () => { throw 0 }));
     await own.sleep(3)`,
    "a b",
  ],
  [
    "other schedulers still keep none",
    `await storage.run("a", () => new Promise((done) => tickwork.timers.after(1, () => done(show()))))`,
    "none",
  ],
];

describeOn(RUNTIMES, (runtime) => {
  describe("with keepContext", () => testScenes(runtime, { head, options: { keepContext: true } }, KEPT));
  describe("by default", () => testScenes(runtime, { head }, BY_DEFAULT));
});

describeOn(NODES, (runtime) => {
  describe("under node:test, where timers have an origin", () =>
    testScenes(runtime, { head: `import "node:test"; ${head}` }, BY_DEFAULT));

  test("with keepContext, an uncaught exception has the store of its timer", () => {
    const source = `${head}
      import { createScheduler } from "tickwork";
      const see = console.log;
      process.on("uncaughtException", show);
      const timers = createScheduler({ keepContext: true });
      for (const id of "ab") storage.run(id, () => timers.after(1, () => { throw 0 }));`;
    expect(evaluate(runtime, source)).toEqual(printed("a\nb"));
  });

  test.each(['"loader"', "7"])(
    "a callback sees no store from whoever loaded the package, such as %s",
    (store) => {
      const source = `${head}
      const see = console.log;
      const require = (await import("node:module")).createRequire(process.cwd() + "/");
      const { timers, createScheduler } = storage.run(${store}, () => require("tickwork"));
      timers.after(1, () => { show(); storage.enterWith("a") });
      timers.after(2, () => { show(); createScheduler({ native: false }).after(1, show) });`;
      expect(evaluate(runtime, source)).toMatchObject({ status: 0, stdout: "none\nnone\nnone" });
    },
  );

  test("a callback has a resource of its own only without frames, and it is destroyed", () => {
    const source = `
      import { createHook } from "node:async_hooks";
      import { clock } from "tickwork";
      const open = new Set();
      let made = 0;
      createHook({ init: (id, type) => type === "Tickwork" && ++made && open.add(id), destroy: (id) => open.delete(id) }).enable();
      for (const _ of "123") clock.createAlarm(() => {}).run(() => {});
      setImmediate(() => setImmediate(() => console.log(made, open.size)));`;
    expect(evaluate(runtime, source)).toEqual(
      printed(/Node 2[02]|--no-async/.test(runtime.name) ? "3 0" : "0 0"),
    );
  });
});
