import { markBuild } from "../../tooling/build/src/mark";
import { library } from "../../tooling/build/src/preset";
import { shortenPrivateNames } from "../../tooling/build/src/private-names";

export default library({
  // Each entry is one file, so that a device manifest can name it.
  splitting: false,
  dts: { banner: '/// <reference lib="esnext.disposable" />' },
  esbuildPlugins: [markBuild("src")],
  esbuildOptions(options) {
    Object.assign(options, shortenPrivateNames("src"));
    // These are fields of Node's and Bun's own timeouts.
    options.reserveProps = /^_(destroyed|idle[A-Z]\w+|onTimeout|repeat|timerArgs)$/;
  },
});
