import { fileURLToPath } from "node:url";
import { findBun, findDeno } from "@tickwork/runtimes/binaries";
import { ISOLATION_HEADERS } from "@tickwork/runtimes/browser-place";
import { describe, test } from "vitest";
import { ALL_ENGINES, bundleDropIn, useEngine } from "../../runtimes/test/browser/page";
import { runForJson } from "./run";

const SERVERS = {
  Node: ["@tickwork/node", process.execPath, "--input-type=module", "-e"],
  Bun: ["@tickwork/node", findBun(), "--no-install", "-e"],
  // `deno eval` grants FFI.
  Deno: ["@tickwork/deno", findDeno(), "eval"],
};

/** A scheduler's options, as source text. With none, the stand-ins for the host's timers are checked. */
const STAND_INS = "undefined";
const EVERYWHERE = [STAND_INS, "{}", "{ precise: true }", "{ native: false }", "{ lookahead: 50 }"];
const ON_NODE = [
  "{ native: false, precise: true }",
  "{ countSuspend: true, keepContext: true, tolerance: 1 }",
];
/** A model of an AudioContext that is playing, since a test machine may have no sound. */
const AUDIO = `{ lookahead: 0, audio: Object.assign(
  Object.defineProperty(new EventTarget(), "currentTime", { get: () => performance.now() / 1000 }),
  { state: "running", sampleRate: 48000 }) }`;

function expectKept(expect, { calls, breaches }) {
  expect(breaches).toEqual([]);
  expect(calls).toBeGreaterThan(1);
}

const onServers = Object.keys(SERVERS).flatMap((name) =>
  [...EVERYWHERE, ...(name === "Node" ? ON_NODE : [])].map((options) => [name, options]),
);

test.concurrent.for(onServers)("on %s, with %s", async ([name, options], { expect }) => {
  const [adapter, ...command] = SERVERS[name];
  const source = `
    import * as api from "${adapter}${options === STAND_INS ? "/timers" : ""}";
    ${name === "Deno" ? "const promises = undefined;" : 'import promises from "@tickwork/node/timers/promises";'}
    import { checkLive } from "./test/net/live.js";
    console.log(JSON.stringify(await checkLive({ ...api, promises }, ${options})));`;
  expectKept(expect, await runForJson([...command, source]));
});

describe.each(ALL_ENGINES)("in %s", (engine) => {
  const evaluate = useEngine(engine);
  const site = {
    files: { "/lib/timers.js": bundleDropIn() },
    folders: { "/net/": fileURLToPath(new URL("net", import.meta.url)) },
    headers: ISOLATION_HEADERS,
  };

  test.for([...EVERYWHERE, "{ worker: true }", "{ frames: true }", AUDIO])(
    "with %s",
    async (options, { expect }) => {
      const check = `async () => {
      const api = await import("/lib/${options === STAND_INS ? "timers" : "standalone"}.js");
      return (await import("/net/live.js")).checkLive(api, ${options});
    }`;
      expectKept(expect, await evaluate(site, check));
    },
  );
});
