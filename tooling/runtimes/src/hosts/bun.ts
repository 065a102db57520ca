import { findBun } from "../binaries";
import type { Host, Row } from "../host";
import { nodeAdapterRows } from "../node-adapter-rows";

export default {
  runtime: "bun",
  wide: true,
  run: (): AsyncIterable<Row> =>
    nodeAdapterRows({
      runtime: "Bun",
      driver: "thread",
      launch: () => ({ command: findBun(), args: ["--no-install"] }),
    }),
} satisfies Host;
