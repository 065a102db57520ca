import { expect, test } from "vitest";
import { describeOn, evaluate, NODES, printed } from "./runtimes";

const SINON = 'const clock = (await import("@sinonjs/fake-timers")).install({ toNotFake: ["nextTick"] });';
const MOCK = 'const clock = (await import("node:test")).mock.timers; clock.enable();';
const FAKES = [
  ["@sinonjs/fake-timers", SINON, "clock.uninstall();"],
  ["node:test", MOCK, "clock.reset();"],
];
const NO_ADDON = ["--import", "./test/programs/no-addon.js"];

describeOn(NODES, ({ plain }) => {
  const expectPrinted = async (flags, source, output) =>
    expect(await evaluate([...plain, "--no-warnings", ...flags], source)).toEqual(printed(output));

  for (const [name, install, uninstall] of FAKES) {
    test.each([[[]], [NO_ADDON]])(`imported under ${name}, the timers keep real time, with %j`, (flags) =>
      expectPrinted(
        flags,
        `const { now } = Object.getPrototypeOf(performance), real = performance;
        ${install}
        const ours = await import("@tickwork/node/timers");
        const promises = await import("@tickwork/node/timers/promises");
        async function check() {
          const start = now.call(real);
          ours.clearTimeout(+ours.setTimeout(console.log, 1, "cleared"));
          await Promise.all(Array.from({ length: 1200 }, () => promises.setTimeout(5.5)));
          try { ours.setTimeout("code"); } catch ({ code }) { console.log(code, now.call(real) - start >= 5.5); }
        }
        await check();
        const across = promises.setTimeout(5, "across");
        ${uninstall}
        await check();
        const refusal = await promises.setTimeout(1, 0, null).catch(({ code }) => code);
        console.log(await across, await promises.setImmediate("immediate"), refusal);`,
        "ERR_INVALID_ARG_TYPE true\nERR_INVALID_ARG_TYPE true\nacross immediate ERR_INVALID_ARG_TYPE",
      ),
    );

    test(`register leaves ${name} in charge, and takes over afterwards`, () =>
      expectPrinted(
        [],
        `import * as named from "node:timers";
        import promises from "node:timers/promises";
        ${install}
        await import("@tickwork/node/register");
        const ours = await import("@tickwork/node/timers");
        const ourPromises = await import("@tickwork/node/timers/promises");
        setTimeout(console.log, 1e6, "global");
        named.default.setTimeout(console.log, 1e6, "module");
        const sleep = promises.setTimeout(1e6, "promise");
        clock.tick(1e6);
        console.log(await sleep);
        ${uninstall}
        // Only node:test's mocks leave no way to be there at once.
        console.log(setTimeout === ours.setTimeout || ${install === MOCK});
        while (named.setTimeout !== ours.setTimeout) await promises.setTimeout(1);
        console.log(setInterval === ours.setInterval, promises.setTimeout === ourPromises.setTimeout);
        // This never ends if child_process was loaded with a fake.
        (await import("node:child_process")).execFile(process.execPath, ["-e", "for (;;);"], { timeout: 1 });`,
        "global\nmodule\npromise\ntrue\ntrue true",
      ));

    test.each(["node/register", "node", "node/timers/promises"])(
      `after @tickwork/%s, ${name} drives what is then imported by name`,
      (entry) =>
        expectPrinted(
          ["--import", `@tickwork/${entry}`],
          `${install}
          (await import("node:timers")).setTimeout(console.log, 1e6, "callback").unref();
          (await import("node:timers/promises")).setTimeout(1e6, "promise", { ref: false }).then(console.log);
          clock.tick(1e6);`,
          "callback\npromise",
        ),
    );
  }
});
