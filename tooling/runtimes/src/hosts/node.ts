import { findCurrentNode } from "../binaries";
import type { Host, Row } from "../host";
import { nodeAdapterRows } from "../node-adapter-rows";

function rowsOn(runtime: string, find: () => string): AsyncIterable<Row> {
  const driver = process.platform === "linux" ? "timerfd" : "thread";
  return nodeAdapterRows({ runtime, driver, launch: () => ({ command: find() }) });
}

export default [
  { runtime: "node", run: () => rowsOn("Node", () => process.execPath) },
  { runtime: "node", wide: true, run: () => rowsOn("Node current", findCurrentNode) },
] satisfies Host[];
