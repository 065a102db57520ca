import { buildSync } from "esbuild";
import { exportedSources } from "../../tooling/build/src/exports";
import { library } from "../../tooling/build/src/preset";

const { worker, ...forPages } = exportedSources();
const { outputFiles } = buildSync({ entryPoints: [worker], bundle: true, minify: true, write: false });
const define = { WORKER_SCRIPT: JSON.stringify(outputFiles[0].text) };

export default [
  library({
    entry: forPages,
    define,
    dts: { entry: { ...forPages, worker } },
    clean: ["!standalone.js*", "!worker.js*"],
  }),
  // Each of these is one file that imports nothing, for a page that has no bundler and no import map.
  library({
    entry: { standalone: "src/index.ts", worker },
    define,
    noExternal: [/^@tickwork\//],
    splitting: false,
    minify: true,
    dts: false,
    clean: false,
  }),
];
