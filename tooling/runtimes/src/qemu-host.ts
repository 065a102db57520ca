import { crossBuild, fetchBinary, lackOfTools } from "./foreign-node";
import type { Host, Row } from "./host";
import { nodeAdapterRows } from "./node-adapter-rows";

/** Linux on another processor. */
export interface Guest {
  /** As `process.arch` has it. */
  arch: string;
  /** The qemu-user command. */
  qemu: string;
  /** Where Debian's cross packages put its libraries. */
  root: string;
  /** The npm package that holds its Node. */
  node: string;
}

/** Runs a real Node for the guest under qemu-user. */
export function qemuHost({ arch, qemu, root, node }: Guest): Host {
  const runtime = `Node on ${arch} (qemu)`;
  const libraries = ["libc.so.6", "libstdc++.so.6", "libatomic.so.1"].map((name) => `${root}/lib/${name}`);
  const target = `linux-${arch}`;
  return {
    runtime: arch,
    wide: true,
    async *run(): AsyncIterable<Row> {
      const lack = lackOfTools(runtime, [qemu, ...libraries]);
      if (lack) return yield lack;
      crossBuild(target);
      const launcher = { command: fetchBinary(node, "bin/node"), emulator: [qemu, "-L", root] };
      yield* nodeAdapterRows({ runtime, driver: "timerfd", target, launch: () => launcher });
    },
  };
}
