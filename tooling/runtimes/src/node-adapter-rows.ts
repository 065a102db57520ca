import { existsSync } from "node:fs";
import { join } from "node:path";
import { MissingRuntimeError, type Row } from "./host";
import { lifetimeRow } from "./lifetime-row";
import { inProcess } from "./process-place";
import { packageFolder } from "./project";
import type { Launcher } from "./run-process";
import { suiteRow } from "./suite-row";

/** A runtime that loads the Node adapter. */
export interface NodeLike {
  runtime: string;
  /** The addon's driver there. */
  driver: "timerfd" | "thread";
  /** Which addon it loads, if not this machine's. */
  target?: string;
  /** Called for each row, so that a missing runtime becomes that row's result. */
  launch(): Launcher;
}

/** The suite on the addon, in each of its modes, and without it; and the lifetime tests. */
export async function* nodeAdapterRows(nodeLike: NodeLike): AsyncIterable<Row> {
  const { runtime, driver, launch, target = `${process.platform}-${process.arch}` } = nodeLike;
  const withAddon = (): Launcher => {
    if (existsSync(join(packageFolder("node"), "prebuilds", target, "tickwork.node"))) return launch();
    throw new MissingRuntimeError("the addon was not built, which takes a C compiler");
  };
  const onAddon = (title: string, options?: object): Promise<Row> =>
    suiteRow({
      runtime: title,
      driver,
      options,
      place: () => inProcess({ ...withAddon(), adapter: "node" }),
    });

  yield onAddon(runtime, target.startsWith("darwin") ? { native: true } : undefined);
  yield onAddon(`${runtime}, precise, countSuspend`, { native: true, precise: true, countSuspend: true });
  yield suiteRow({
    runtime: `${runtime}, no addon`,
    driver: "setTimeout",
    place: () => inProcess({ ...launch(), adapter: "node", without: ["prebuilds"] }),
  });
  yield lifetimeRow(`${runtime}, lifetime`, driver, withAddon);
}
