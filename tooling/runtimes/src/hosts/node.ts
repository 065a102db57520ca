import { findCurrentNode } from "../binaries";
import type { Host, Row } from "../host";
import { nodeAdapterRows } from "../node-adapter-rows";

const NODES: Record<string, () => string> = {
  Node: () => process.execPath,
  "Node current": findCurrentNode,
};

export default {
  runtime: "node",
  async *run(): AsyncIterable<Row> {
    const driver = process.platform === "linux" ? "timerfd" : "thread";
    for (const [runtime, find] of Object.entries(NODES))
      yield* nodeAdapterRows({ runtime, driver, launch: () => ({ command: find() }) });
  },
} satisfies Host;
