import { library } from "../../tooling/build/src/preset";

export default library({ external: [/^node:/] });
