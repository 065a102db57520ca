import { buildSync } from "esbuild";
import { library } from "../../tooling/build/src/preset";

const { outputFiles } = buildSync({
  entryPoints: ["src/output/thread/main.ts"],
  bundle: true,
  platform: "node",
  target: "es2022",
  write: false,
  // A Worker that inherits --input-type=module runs its script as an ES module, which has no `require`.
  banner: { js: "((require) => {" },
  footer: { js: "})(process.getBuiltinModule ?? require);" },
});

export default library({ platform: "node", define: { THREAD_SCRIPT: JSON.stringify(outputFiles[0].text) } });
