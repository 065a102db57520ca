import type { NamedDriver } from "@tickwork/core";
import { createTimeoutDriver } from "@tickwork/core/host";
import { realGlobal } from "./fakes";

/** A number or an object, by Deno's version and by whether this code was loaded as an npm package. */
type Handle = number | { ref(): unknown; unref(): unknown };

const NANOSECOND = 1e-6;

export function createDenoTimeoutDriver(micros: () => number, maxDelay: number): NamedDriver {
  const start = realGlobal("setTimeout");
  const stop = realGlobal("clearTimeout");
  return createTimeoutDriver<Handle>({
    name: "setTimeout",
    resolution: NANOSECOND,
    maxDelay,
    micros,
    start: (wake: () => void, ms: number): Handle => start(wake, Math.ceil(ms)),
    stop: (handle: Handle): void => stop(handle as number),
    keepAlive(handle: Handle, keep: boolean): void {
      if (typeof handle === "object") handle[keep ? "ref" : "unref"]();
      else globalThis.Deno?.[keep ? "refTimer" : "unrefTimer"](handle);
    },
  });
}
