import { library } from "../../tooling/build/src/preset";

// The SDK's compiler would open a source map.
export default library({ external: ["time", "timer"], sourcemap: false });
