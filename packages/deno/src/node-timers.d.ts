// What timers.ts uses of Deno's node: modules. Node's own types would bring its globals with them.
type DropInHost = import("@tickwork/core/drop-in").DropInHost;

declare module "node:async_hooks" {
  export interface AsyncResource {
    runInAsyncScope(work: () => void): void;
    emitDestroy(): this;
  }
}

declare module "node:events" {
  export const addAbortListener: DropInHost["addAbortListener"];
}

declare const process: Pick<DropInHost, "nextTick">;

declare module "node:timers" {
  const timers: Pick<DropInHost, "setTimeout" | "clearTimeout" | "setImmediate">;
  export default timers;
}

declare module "node:timers/promises" {
  const promises: DropInHost["promises"];
  export default promises;
}
