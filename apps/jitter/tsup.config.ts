import { library } from "../../tooling/build/src/preset";

export default library({
  entry: [
    "src/main.ts",
    "src/child.ts",
    "src/spinner.ts",
    "src/recorder.ts",
    "src/statistics.ts",
    "src/busy.ts",
  ],
  platform: "node",
  dts: { entry: ["src/statistics.ts", "src/busy.ts"] },
});
