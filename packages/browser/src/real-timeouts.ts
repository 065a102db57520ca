import { isFake, unfaked } from "@tickwork/core/host";

type Timeouts = Partial<Pick<typeof globalThis, "setTimeout" | "clearTimeout">>;

let lastReal: Timeouts = {};

/**
 * The host's own functions, or the last that were seen if fakes now hide them. There are none after an import
 * under such fakes, until those go.
 */
export function realTimeouts(): Timeouts {
  const setTimeout = unfaked(globalThis, "setTimeout");
  if (!isFake(setTimeout)) lastReal = { setTimeout, clearTimeout: unfaked(globalThis, "clearTimeout") };
  return lastReal;
}
