import { library } from "../../tooling/build/src/preset";

export default library({
  entry: { index: "src/index.ts", node: "src/node.ts", upload: "src/command/upload.ts" },
  external: [/^node:/],
  dts: { entry: ["src/index.ts", "src/node.ts"] },
});
