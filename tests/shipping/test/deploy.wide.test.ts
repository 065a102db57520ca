import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { findBun, findCurrentNode } from "@tickwork/runtimes/binaries";
import { nodeFileTrace } from "@vercel/nft";
import { buildSync } from "esbuild";
import { inject } from "postject";
import { beforeEach, describe, expect, test } from "vitest";
import { useProject } from "../../runtimes/test/project";

beforeEach(({ skip }) => skip(process.platform !== "linux", "it needs Linux"));

/** `main` uses timers, the drop-in and an output, and prints the drivers of a scheduler that was made before it and of one that it makes. */
const APP = `
  const { createScheduler, timers } = tickwork;
  async function main() {
    process.chdir("/");
    const start = performance.now();
    const fresh = createScheduler({ precise: true });
    for (const scheduler of [timers, fresh, createScheduler({ native: false })]) await scheduler.sleep(20);
    await dropIn.setTimeout(20);
    const file = await output.openFile("/dev/null");
    file.send("x", fresh.now() + 20);
    await file.close();
    console.log(performance.now() - start < 100 ? "early" : timers.clock.name + " " + fresh.clock.name);
  }`;
const ENTRIES = Object.entries({ tickwork: "", dropIn: "/timers/promises", output: "/output" });
const byRequire = ENTRIES.map(([name, path]) => `const ${name} = require("@tickwork/node${path}");`).join("");
const byImport = ENTRIES.map(([name, path]) => `import * as ${name} from "@tickwork/node${path}";`).join("");

const NATIVE = { status: 0, stdout: "timerfd timerfd" };
const NO_ADDON = { status: 0, stdout: "setTimeout setTimeout" };

/** A project to build in, and another machine's folder, which has nothing installed. */
function useMachines(source) {
  const builder = useProject("node", { "app.cjs": source });
  const host = useProject("node");
  rmSync(join(host.folder, "node_modules"), { recursive: true });
  const addAddon = ({ folder }) =>
    cpSync(join(builder.folder, "node_modules/@tickwork/node/prebuilds"), join(folder, "prebuilds"), {
      recursive: true,
    });
  const deploy = (file) => cpSync(join(builder.folder, file), join(host.folder, file));
  const options = { absWorkingDir: builder.folder, bundle: true, platform: "node", outfile: "bundle.cjs" };
  const bundle = () => buildSync({ entryPoints: ["app.cjs"], ...options });
  return { builder, host, addAddon, deploy, bundle };
}

test.each([
  ["app.mjs", byImport],
  ["app.cjs", byRequire],
])("the files that are traced from %s run on the native timer", async (app, head) => {
  const { builder, host, deploy } = useMachines("");
  const { fileList } = await nodeFileTrace([builder.write(app, `${head}${APP} main()`)], {
    base: builder.folder,
  });
  for (const file of fileList) deploy(file);
  for (const node of [process.execPath, findCurrentNode()]) expect(host.run(node, app)).toMatchObject(NATIVE);
});

describe.each([
  ["this Node", () => process.execPath],
  ["a current Node", findCurrentNode],
])("a start-up snapshot of %s", (_, findNode) => {
  function useSnapshot(before, hasAddon = true) {
    const restore = 'require("node:v8").startupSnapshot.setDeserializeMainFunction(main)';
    const machines = useMachines(`${byRequire}${APP} ${before}; ${restore}`);
    const { builder, host } = machines;
    const flags = ["--snapshot-blob", "app.blob"];
    machines.bundle();
    if (hasAddon) machines.addAddon(builder);
    const built = builder.run(findNode(), ...flags, "--build-snapshot", "bundle.cjs");
    expect(built.status, built.stderr).toBe(0);
    machines.deploy("app.blob");
    return { ...machines, built, start: (...prefix) => host.run(...prefix, findNode(), ...flags) };
  }

  test("takes the addon from beside it, and not from where it was built", () => {
    const { addAddon, host, start } = useSnapshot("timers.sleep(1); dropIn.setTimeout(1)");
    expect(start().stdout).toBe("timerfd setTimeout");
    addAddon(host);
    expect(start()).toMatchObject(NATIVE);
  });

  test("runs with no addon", () =>
    expect(useSnapshot("timers.sleep(1)", false).start()).toMatchObject(NO_ADDON));

  test("goes on with a series that was running", () => {
    const series = `
      const series = timers.every(5, () => {}).unref();
      require("node:v8").startupSnapshot.addDeserializeCallback(() => {
        const { runs } = series;
        process.on("exit", () => console.log(series.runs > runs));
      })`;
    expect(useSnapshot(series, false).start().stdout).toBe(`${NO_ADDON.stdout}\ntrue`);
  });

  test("runs on a machine that has been up for less time", ({ skip }) => {
    const { addAddon, host, start } = useSnapshot("timers.sleep(1); dropIn.setTimeout(1)");
    const rebooted = ["unshare", "--time", `--monotonic=-${Math.floor(process.hrtime()[0] - 10)}`];
    skip(host.run(...rebooted, "true").status !== 0, "it needs a time namespace");
    addAddon(host);
    expect(start(...rebooted)).toMatchObject(NATIVE);
  });

  test("is found by NODE_OPTIONS too", () => {
    const { addAddon, host } = useSnapshot("");
    addAddon(host);
    // Node takes the last flag, and a backslash in quotes as an escape.
    const options = '--snapshot-blob=old/app.blob --snapshot-blob=".\\/app.blob"';
    expect(host.run("env", `NODE_OPTIONS=${options}`, findNode())).toMatchObject(NATIVE);
    // Only a plain space ends a flag.
    host.run("ln", "-s", ".", "wide\u3000space");
    const unquoted = "NODE_OPTIONS=--snapshot-blob=wide\u3000space/app.blob";
    expect(host.run("env", unquoted, findNode())).toMatchObject(NATIVE);
  });

  test("has register take effect when it is restored", () => {
    const register = `
      require("@tickwork/node/register");
      require("node:v8").startupSnapshot.addDeserializeCallback(() =>
        console.log(setTimeout === require("@tickwork/node/timers").setTimeout))`;
    expect(useSnapshot(register, false).start().stdout).toBe(`true\n${NO_ADDON.stdout}`);
  });

  test("says why native: true and outputs must wait", () => {
    const { built } = useSnapshot(`
      const udp = () => output.openUdp({ address: "localhost", port: 9 });
      for (const use of [async () => createScheduler({ native: true }), () => output.openFile("/dev/null"), udp])
        use().catch(({ message }) => console.log(message))`);
    expect(built.stdout.match(/a start-up snapshot is being built/g)).toHaveLength(3);
  });
});

describe("a single executable takes the addon from beside it, and not from where it was built", () => {
  function expectAddonBeside({ builder, host, addAddon, deploy }, stdout) {
    addAddon(builder);
    deploy("app");
    expect(host.run("./app")).toMatchObject(NO_ADDON);
    addAddon(host);
    expect(host.run("./app")).toMatchObject({ status: 0, stdout });
  }

  test("from Node", async () => {
    const machines = useMachines(`${byRequire}${APP} main()`);
    const { folder, run, write } = machines.builder;
    machines.bundle();
    write("sea.json", JSON.stringify({ main: join(folder, "bundle.cjs"), output: "app.blob" }));
    expect(run(process.execPath, "--experimental-sea-config", "sea.json").status).toBe(0);
    cpSync(process.execPath, join(folder, "app"));
    await inject(join(folder, "app"), "NODE_SEA_BLOB", readFileSync(join(folder, "app.blob")), {
      sentinelFuse: "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2",
    });
    expectAddonBeside(machines, NATIVE.stdout);
  });

  test("from Bun", () => {
    const machines = useMachines(`${byRequire}${APP} main()`);
    expect(machines.builder.run(findBun(), "build", "--compile", "app.cjs", "--outfile=app").status).toBe(0);
    expectAddonBeside(machines, "thread thread");
  });
});
