import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findBun, findDeno } from "@tickwork/runtimes/binaries";
import { packageFolder } from "@tickwork/runtimes/project";
import { serve } from "@tickwork/runtimes/serve";
import { build, createServer } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { useProject } from "../project";
import { useChromium } from "./page";

const { visit } = useChromium();
const headers = { "Content-Security-Policy": "default-src 'self'" };
const PAGE = '<!doctype html><script type="module" src="/main.js"></script>';

test("one file is enough, under default-src 'self'", async () => {
  const files = {
    "/index.html": PAGE,
    "/tickwork.js": readFileSync(join(packageFolder("browser"), "dist/standalone.js"), "utf8"),
    "/main.js": `
      import { timers } from "./tickwork.js";
      const violations = [];
      document.addEventListener("securitypolicyviolation", (event) => violations.push(event.blockedURI));
      globalThis.result = timers.sleep(1).then(() => timers.sleep(20)).then(() => violations);`,
  };
  const server = await serve({ files, headers });
  onTestFinished(() => server.close());
  expect(await (await visit(server.url)).evaluate("result")).toEqual([]);
});

describe("through Vite", () => {
  const files = {
    "index.html": PAGE,
    "own.js": 'import "@tickwork/browser/worker";',
    "main.js": `
      import { createScheduler } from "@tickwork/browser";
      // Only a worker can end a wait now.
      globalThis.setTimeout = () => 0;
      const own = new Worker(new URL("./own.js", import.meta.url), { type: "module" });
      globalThis.result = Promise.all([true, own].map((worker) => new Promise((resolve) => {
        const timers = createScheduler({ worker, onError: (error) => resolve(error.message) });
        timers.after(50, () => resolve(timers.clock.name));
      })));`,
  };
  const config = (root) => ({ root, configFile: false, logLevel: "error" });

  test("a build ships both kinds of worker, and runs under default-src 'self'", async () => {
    const { folder } = useProject("browser", files);
    await build(config(folder));
    const server = await serve({ folders: { "/": join(folder, "dist") }, headers });
    onTestFinished(() => server.close());
    expect(await (await visit(server.url)).evaluate("result")).toEqual(["worker", "worker"]);
  });

  test("so does the dev server", async () => {
    const { folder } = useProject("browser", files);
    const server = await createServer({ ...config(folder), server: { host: "127.0.0.1", port: 0 } });
    onTestFinished(() => server.close());
    await server.listen();
    const page = await visit(server.resolvedUrls.local[0]);
    // Vite reloads the page when it comes upon a dependency that it had not seen.
    await expect.poll(() => page.evaluate("result"), { timeout: 60_000 }).toEqual(["worker", "worker"]);
  });

  test("a page that imports one class gets no driver", async () => {
    const main = 'import { Stopwatch } from "@tickwork/browser"; console.log(Stopwatch);';
    const { folder } = useProject("browser", { ...files, "main.js": main });
    const { output } = await build(config(folder));
    const { code } = output.find((file) => file.isEntry);
    expect(code).toContain("lap");
    expect(code).not.toMatch(/postTask|Worker|cancelAll/);
  });
});

describe.each([
  { name: "Node", command: () => [process.execPath] },
  { name: "Deno", command: () => [findDeno(), "run", "--no-prompt"] },
  { name: "Bun", command: () => [findBun(), "--no-install"] },
])("on $name", ({ command }) => {
  const run = (main) => useProject("browser", { "main.js": main }).run(...command(), "main.js");

  test("importing starts nothing", () => {
    const result = run(`
      for (const name of ["setTimeout", "setInterval", "MessageChannel", "Worker"]) {
        globalThis[name] = function () { console.log("called", name); };
      }
      for (const entry of ["", "/standalone", "/worker"]) await import("@tickwork/browser" + entry);
      const { createScheduler, clock } = await import("@tickwork/browser");
      createScheduler({ worker: true });
      console.log(clock.name);`);
    expect(result).toEqual({ status: 0, stdout: "setTimeout", stderr: "" });
  });

  test("timers run, and the process ends after the last one that is ref'd", () => {
    const result = run(`
      import { createScheduler, timers } from "@tickwork/browser";
      createScheduler().every(1, () => {}).unref();
      timers.after(1, () => createScheduler({ precise: true }).after(5, () => console.log("ran")));`);
    expect(result).toEqual({ status: 0, stdout: "ran", stderr: "" });
  });

  test.for([
    "{ worker: true }",
    "{ worker: true, precise: true, countSuspend: true }",
    "{ frames: true }",
    "{ frames: true, lookahead: 20 }",
    "{ native: false, lookahead: 20 }",
  ])("with %s they run on setTimeout, and start no worker", (options) => {
    const result = run(`
      import { createScheduler } from "@tickwork/browser";
      if (globalThis.Worker) globalThis.Worker = function () { console.log("started a worker"); };
      createScheduler(${options}).every(1, () => {}).unref();
      const timers = createScheduler(${options});
      timers.every(30, () => console.log(timers.clock.name), { count: 2 });`);
    expect(result).toEqual({ status: 0, stdout: "setTimeout\nsetTimeout", stderr: "" });
  });

  test("a DOM shim changes nothing, and a Worker of the user's own is used", () => {
    const result = run(`
      import { createScheduler } from "@tickwork/browser";
      Object.assign(globalThis, { document: {}, MessagePort: class {} });
      const own = { postMessage() {}, addEventListener() {} };
      console.log(...[true, own].map((worker) => createScheduler({ worker }).clock.name));`);
    expect(result).toEqual({ status: 0, stdout: "setTimeout worker", stderr: "" });
  });

  test("the drop-in's functions start no worker either", () => {
    const result = run(`
      import { createTimers } from "@tickwork/browser/timers";
      if (globalThis.Worker) globalThis.Worker = function () { console.log("started a worker"); };
      const { setInterval, clearInterval } = createTimers({ worker: true });
      const heartbeat = setInterval(() => console.log("ran", clearInterval(heartbeat) ?? "once"), 30);`);
    expect(result).toEqual({ status: 0, stdout: "ran once", stderr: "" });
  });

  test("runFrames draws at most 60 times a second, and with ref: false lets the process end", () => {
    const result = run(`
      import { clock, FixedStep, runFrames } from "@tickwork/browser";
      runFrames(new FixedStep(clock, 10), () => {}, () => {}, { ref: false });
      const start = performance.now();
      const game = runFrames(new FixedStep(clock, 10), () => {}, () => {
        if (game.runs < 11) return;
        game.cancel();
        console.log(performance.now() - start);
      });`);
    expect(result).toMatchObject({ status: 0, stderr: "" });
    expect(Number(result.stdout)).toBeGreaterThan(140);
  });
});

test("a server with a page's MessagePort and no Worker, as at the edge, needs no worker either", () => {
  const main = `
    delete MessagePort.prototype.unref;
    const { createScheduler } = await import("@tickwork/browser");
    createScheduler({ worker: true }).after(100, () => process.exit(console.log("ran")));`;
  const result = useProject("browser", { "main.js": main }).run(process.execPath, "main.js");
  expect(result).toEqual({ status: 0, stdout: "ran", stderr: "" });
});

test("on Node, a global Worker is used only beside a document, as when a test mocks both", () => {
  const main = `
    import { createScheduler } from "@tickwork/browser";
    globalThis.Worker = class { postMessage() {} addEventListener() {} terminate() {} };
    console.log(createScheduler({ worker: true }).clock.name);
    globalThis.document = {};
    console.log(createScheduler({ worker: true }).clock.name);`;
  const result = useProject("browser", { "main.js": main }).run(process.execPath, "main.js");
  expect(result).toEqual({ status: 0, stdout: "setTimeout\nworker", stderr: "" });
});
