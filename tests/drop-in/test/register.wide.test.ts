import { cpSync } from "node:fs";
import { join } from "node:path";
import { createProject } from "@tickwork/runtimes/project";
import { expect, onTestFinished, test } from "vitest";
import { describeOn, evaluate, NODES, printed, REGISTER, run } from "./runtimes";

const IS_REGISTERED = `
  import * as ours from "@tickwork/node/timers";
  import * as ourPromises from "@tickwork/node/timers/promises";
  import * as timers from "node:timers";
  import * as promises from "node:timers/promises";
  const isRegistered = () =>
    ["setTimeout", "setInterval", "clearTimeout", "clearInterval"].every((name) =>
      [globalThis, timers, timers.default].every((owner) => owner[name] === ours[name]),
    ) &&
    ["setTimeout", "setInterval"].every((name) =>
      [promises, promises.default].every((owner) => owner[name] === ourPromises[name]),
    );`;

describeOn(NODES, ({ plain, command }) => {
  test.each([
    [false, []],
    [true, REGISTER],
    [true, ["--require", "@tickwork/node/register"]],
    [true, ["--require", "@tickwork/node/register", ...REGISTER]],
  ])("registered: %s with %j", async (expected, flags) => {
    const source = `${IS_REGISTERED} setTimeout(console.log, 1, isRegistered());`;
    expect(await evaluate([...plain, ...flags], source)).toEqual(printed(`${expected}`));
  });

  test("a second copy changes nothing, and each clears the other's timers", async () => {
    const project = createProject("node");
    onTestFinished(() => project.remove());
    cpSync(join(project.folder, "node_modules"), join(project.folder, "inner/node_modules"), {
      recursive: true,
    });
    project.write(
      "inner/copy.js",
      'import "@tickwork/node/register"; export * from "@tickwork/node/timers";',
    );
    const main = project.write(
      "main.js",
      `import "@tickwork/node/register";
      const first = setTimeout;
      const copy = await import("./inner/copy.js");
      clearTimeout(copy.setTimeout(console.log, 1e6, "ran"));
      copy.clearTimeout(setTimeout(console.log, 1e6, "ran"));
      copy.setTimeout(console.log, 1, setTimeout === first, copy.setTimeout === first);`,
    );
    expect(await run(plain, main)).toEqual(printed("true false"));
  });

  test("handles from before are cleared by the new functions, and new ones by the old", async () => {
    const result = await evaluate(
      plain,
      `const ownClear = clearTimeout;
      const before = [setTimeout, setInterval, setTimeout].map((start) => start(console.log, 1e6, "ran"));
      await import("@tickwork/node/register");
      const kept = setTimeout(console.log, 1, "kept");
      console.log(before.every((handle) => +handle !== +kept));
      clearTimeout(before[0]);
      clearInterval(before[1]);
      clearTimeout(+before[2]);
      ownClear(setInterval(console.log, 1e6, "ran"));`,
    );
    expect(result).toEqual(printed("true\nkept"));
  });

  test("Node's own modules, and Tickwork's schedulers, set none of these timers", async () => {
    const result = await evaluate(
      command,
      `import { createHook } from "node:async_hooks";
      let count = 0;
      createHook({ init: (_, type) => void (count += type === "TickworkTimeout") }).enable();
      const { once } = await import("node:events");
      const http = await import("node:http");
      const { execFile } = await import("node:child_process");
      const { createScheduler, timers } = await import("@tickwork/node");
      const server = http.createServer(() => {}).listen(0, "127.0.0.1");
      await once(server, "listening");
      const request = http.get({ host: "127.0.0.1", port: server.address().port, timeout: 5 });
      await Promise.all([once(request, "timeout"), once(AbortSignal.timeout(1), "abort")]);
      request.on("error", () => {}).destroy();
      await once(execFile(process.execPath, ["--version"], { timeout: 60_000 }), "close");
      await timers.sleep(2);
      await createScheduler({ native: false }).sleep(2);
      server.close();
      console.log(count);
      setTimeout(() => console.log(count), 1);`,
    );
    expect(result).toEqual(printed("0\n1"));
  });

  test.each([
    ["@sinonjs/fake-timers", 'const clock = (await import("@sinonjs/fake-timers")).install();', "uninstall"],
    ["node:test", 'const clock = (await import("node:test")).mock.timers; clock.enable();', "reset"],
  ])("the fakes of %s take over, and then restore it", async (_, install, uninstall) => {
    const result = await evaluate(
      [...command, "--no-warnings"],
      `${IS_REGISTERED}
      import { timers as scheduler } from "@tickwork/node";
      const real = new Promise((resolve) => setTimeout(resolve, 5, "real"));
      ${install}
      const seen = [];
      setTimeout(() => seen.push("timeout"), 3_600_000);
      scheduler.after(3_600_001, () => seen.push("scheduler"));
      seen.push(await real, await new Promise((resolve) => ours.setTimeout(resolve, 0.5, "imported")));
      clock.tick(3_600_001);
      clock.${uninstall}();
      console.log(...seen, isRegistered(), await promises.setTimeout(1, "again"));`,
    );
    expect(result).toEqual(printed("real imported timeout scheduler true again"));
  });

  test("a worker thread has them too, and can be ended with timers pending", async () => {
    const result = await evaluate(
      command,
      `import { Worker } from "node:worker_threads";
      const worker = new Worker("./test/programs/in-a-worker.js", { execArgv: ${JSON.stringify(REGISTER)} });
      worker.once("message", (message) => worker.terminate().then(() => console.log(message)));`,
    );
    expect(result).toEqual(printed("0.5"));
  });
});
