import { exportedSources } from "../../tooling/build/src/exports";
import { library } from "../../tooling/build/src/preset";

const { worker, ...forPages } = exportedSources();

export default [
  library({
    entry: forPages,
    dts: { entry: { ...forPages, worker } },
    clean: ["!standalone.js*", "!worker.js*"],
  }),
  // Each of these is one file that imports nothing, for a page that has no bundler and no import map.
  library({
    entry: { standalone: "src/index.ts", worker },
    noExternal: [/^@tickwork\//],
    splitting: false,
    minify: true,
    dts: false,
    clean: false,
  }),
];
