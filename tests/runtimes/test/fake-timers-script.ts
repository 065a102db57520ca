import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

/** A script that puts @sinonjs/fake-timers on the global object, as `FakeTimers`. */
export function fakeTimersScript() {
  const contents = 'globalThis.FakeTimers = require("@sinonjs/fake-timers");';
  const stdin = { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
  const options = { bundle: true, write: false, external: ["util", "timers", "timers/promises"] };
  return buildSync({ stdin, ...options }).outputFiles[0].text;
}
